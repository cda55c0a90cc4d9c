<script lang="ts">
	import { Tab } from './tab.svelte.js';
	const tab = $origin.component(Tab);
</script>
<button onclick={tab.flip}>{tab.props.name} {tab.props.open}</button>
