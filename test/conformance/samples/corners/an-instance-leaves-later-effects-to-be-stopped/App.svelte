<script>
	import { untrack } from 'svelte';
	import { watch } from './o.svelte.js';
	let shown = $state(true);
	let round = $state(0);

	function after(name) {
		$effect(() => () => log.push(`after ${name}`));
	}
	function action() {
		watch('action');
		after('action');
	}
	$effect(() => {
		void round;
		untrack(() => watch('untracked'));
		after('untracked');
	});
	$effect(() => {
		void round;
		let made;
		$effect(() => () => $origin.destroy(made));
		made = untrack(() => watch('destroyed'));
		after('destroyed');
	});
</script>

{#if shown}<p use:action></p>{/if}
<button id="hide" onclick={() => (shown = false)}>hide</button>
<button id="again" onclick={() => round++}>again</button>
