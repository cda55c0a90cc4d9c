<script>
	import { Card } from './o.svelte.js';
	import Show from './Show.svelte';
	const shout = () => `${name}!`;
	let note;
	let extra = $state(1);
	$origin.provide($origin.create(Card, { title: shout(), tags: [name, loud], note: `(${note})`, ...{ size: count + extra } }));
	const { name, count } = await Promise.resolve({ name: 'Ada', count: 2 });
	const loud = name.toUpperCase();
	note = await Promise.resolve('new');
	const ready = true;
</script>
{#if ready}<Show />{/if}<button aria-label="more" onclick={() => extra++}></button>
