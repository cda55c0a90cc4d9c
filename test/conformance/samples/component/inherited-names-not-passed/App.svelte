<script>
	import { Odd } from './o.svelte';
	const odd = $origin.component(Odd);
</script>
{odd.props.constructor}{odd.props.toString}{Object.values(odd.props).join('')}
