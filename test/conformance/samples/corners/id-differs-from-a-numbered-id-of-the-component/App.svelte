<script>
	import { Field } from './field.svelte.js';
	const uid = $props.id();
	const field = $origin.create(Field);
</script>
{#each ['a', 'b'] as name, index}<label for="{uid}-{index}">{name}</label><input id="{uid}-{index}" type="radio" />{/each}
<label for={field.props.id}>other</label><input id={field.props.id} type="text" />
