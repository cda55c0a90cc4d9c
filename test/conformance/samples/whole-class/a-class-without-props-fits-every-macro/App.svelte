<script>
	import { Clock } from './clock.svelte.js'; import Face from './Face.svelte';
	const clock = $origin.provide($origin.component(Clock, 'utc')), passed = $origin.for(Clock);
	$origin.destroy(clock);
</script>
<Face {...passed} />
