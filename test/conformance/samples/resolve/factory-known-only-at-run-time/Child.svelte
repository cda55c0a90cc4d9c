<script lang="ts">
	import { registry } from './pick.js';
	let s = $origin.component(registry.get('switch'));
</script>
<button onclick={() => s.flip()}>{s.props.on}</button>
