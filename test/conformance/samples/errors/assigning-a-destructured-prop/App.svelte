<script>
	import { A } from './o.svelte';
	let a = $origin.component(A);
	let { n } = a.props;
</script>
<input bind:value={n} />
