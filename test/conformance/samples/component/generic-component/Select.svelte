<script lang="ts" generics="T extends Array<string> | string">
	import { Choice } from './o.svelte.js';
	type $$Props = $origin.Props<ReturnType<typeof Choice<T>>>;
	let choice = $origin.component(Choice<T>());
</script>
<button onclick={() => choice.first()}>go</button>
