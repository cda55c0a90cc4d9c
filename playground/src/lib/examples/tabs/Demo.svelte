<script lang="ts">
	import Tab from './Tab.svelte';
	import TabGroup from './TabGroup.svelte';
	import TabPanel from './TabPanel.svelte';

	let selected = $state('Green');
</script>

<TabGroup bind:selected>
	<div class="row" role="tablist" aria-label="Teas">
		<Tab name="Green" />
		<Tab name="Oolong" />
		<Tab name="Black" />
	</div>
	<TabPanel name="Green">Steep for two minutes in warm water.</TabPanel>
	<TabPanel name="Oolong">Steep for three minutes in hot water.</TabPanel>
	<TabPanel name="Black">Steep for four minutes in boiling water.</TabPanel>
</TabGroup>

<p class="note">The parent sees <output>{selected}</output>.</p>
