<script lang="ts">
	import { Tab } from './closable.svelte';
	const tab = $origin.component(Tab);
</script>
<button onclick={tab.flip}>{tab.props.name} {tab.props.open}</button>
