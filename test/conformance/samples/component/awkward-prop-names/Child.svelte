<script lang="ts">
	import { Odd } from './o.svelte';
	let odd = $origin.component(Odd);
	const _hidden = '!';
</script>
{odd.props.class}{odd.props.for}{odd.props.default}{odd.props['aria-label']}{odd.props._hidden}{odd.props.props}{odd.props.constructor}{_hidden}
