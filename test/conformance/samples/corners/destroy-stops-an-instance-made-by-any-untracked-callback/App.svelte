<script>
	import { onMount, untrack } from 'svelte';
	import { Watch, clock } from './o.svelte.js';
	const made = [];
	const make = (name) => void made.push($origin.create(Watch, { name }));
	onMount(() => make('mount'));
	const act = () => make("action");
</script>
<p use:act {@attach () => untrack(() => make('attach'))}></p>
<button onclick={() => { for (const each of made) $origin.destroy(each); clock.now++; }}>{made.length}</button>
