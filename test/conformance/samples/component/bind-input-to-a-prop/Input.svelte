<script lang="ts">
	import { Field } from './field.svelte';
	let field = $origin.component(Field);
</script>
<input bind:value={field.props.value} />
