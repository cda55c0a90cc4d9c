<script>
	import { writable } from 'svelte/store';
	import { theme } from './theme.js';
	export let size = 's';
	const mood = writable('calm');
	const flags = { on: false };
	let tones = ['a'];
	let tone = 'x';
	$: double = size + size;
	const inner = $origin.merge({ class: tones.map((each) => each + tone) });
	const attributes = $origin.merge(inner, { class: [size, $mood, theme.name, { on: flags.on }] }, { title: double });
	const changes = [
		() => (size = 'm'), () => ($mood = 'wild'), () => (theme.name = 'dark'),
		() => (flags.on = true), () => (tones = ['b']), () => (tone = 'y')
	];
	let step = 0;
	const next = () => changes[step++]();
</script>
{#each [1] as tone}<button {...attributes} on:click={next}>{tone}</button>{/each}
