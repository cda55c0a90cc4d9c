<script lang="ts">
	import { Link } from './o.svelte';
	let link = $origin.component(Link);
</script>
<a {...link.props}>{link.keys()}</a>
