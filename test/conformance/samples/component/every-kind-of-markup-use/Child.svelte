<script>
	import { Form } from './o.svelte';
	const form = $origin.component(Form);
</script>
<input type="checkbox" value="a" bind:group={form.props.picked} bind:this={form.props.node} />
{#each form.props.rows as row (row.n)}{@render form.props.row?.(row)}{/each}
<form.props.Icon />
{#await form.props.wait then it}{it}{/await}
<button class:on={form.props.picked.length} onclick={() => form.props.onsave?.(form.props.picked)}>save</button>
