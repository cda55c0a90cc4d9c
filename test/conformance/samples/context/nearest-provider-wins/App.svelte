<script>
	import Group from './Group.svelte';
	import Tab from './Tab.svelte';
	let active = $state('outer');
</script>
<Group bind:active><Tab /> <Group active="inner"><Tab /></Group></Group> {active}
