<script lang="ts">
	import { Switch } from 'ui-kit';
	let s = $origin.component(Switch);
</script>
<button onclick={() => s.flip()}>flip</button>
