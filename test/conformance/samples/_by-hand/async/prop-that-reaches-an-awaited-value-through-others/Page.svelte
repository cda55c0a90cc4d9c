<script>
	import { setContext } from 'svelte';
	import Show from './Show.svelte';
	const shout = () => `${name}!`;
	let note, tags;
	let extra = $state(1);
	setContext('card', {
		get title() { return shout(); },
		get tags() { return (tags ??= [name, loud]); },
		get note() { return `(${note})`; },
		get size() { return count + extra; }
	});
	const { name, count } = await Promise.resolve({ name: 'Ada', count: 2 });
	const loud = name.toUpperCase();
	note = await Promise.resolve('new');
	const ready = true;
</script>
{#if ready}<Show />{/if}<button aria-label="more" onclick={() => extra++}></button>
