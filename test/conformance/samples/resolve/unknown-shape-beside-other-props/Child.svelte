<script>
	import { pick } from './pick.js';
	let { ...others } = $props();
	const s = $origin.component(pick()), forwarded = $origin.for(pick()), rest = $origin.for('button');
</script>
<button {...rest} {...s.$attachments} onclick={() => (s.props.on = 'set')}>{s.props.on} {Object.entries(forwarded)} {Object.keys(others)}</button>
