<script lang="ts">
	import { Old } from './o.svelte';
	import Child from './Child.svelte';
	let child = $attrs.for(Old);
</script>
<Child {...child} />
