<script>
	import Item from './Item.svelte';
	import Listbox from './Listbox.svelte';

	let { size = 3 } = $props();
	let name = $state('Row');
	let clicks = $state(0);

	export function rename(to) {
		name = to;
	}
</script>

<Listbox data-clicks={clicks}>
	{#each { length: size }, index}
		<Item
			value="item-{index}"
			label="{name} {index}"
			{index}
			disabled={index % 10 === 0}
			class="row"
			data-testid="row"
			onclick={() => clicks++}
		/>
	{/each}
</Listbox>
