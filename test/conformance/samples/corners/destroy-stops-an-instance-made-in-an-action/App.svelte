<script>
	import { Watch, clock } from './o.svelte.js';
	let name = $state('a');
	function watch(node, name) {
		let current = $origin.create(Watch, { name });
		return { update(name) { $origin.destroy(current); current = $origin.create(Watch, { name }); } };
	}
</script>
<p use:watch={name}></p>
<button id="name" onclick={() => (name = 'b')}>n</button><button id="tick" onclick={() => clock.now++}>t</button>
