<script>
	import { getContext, setContext } from 'svelte';
	setContext('k', 'v');
	const A = $origin({ props: $origin.props({ theme: getContext('k') }) });
	const a = $origin.component(A);
</script>
<button onclick={() => log.push(a.props.theme)}>t</button>
