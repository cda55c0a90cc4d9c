<script lang="ts">
	import { Volume } from './volume.svelte';
	type Props = $origin.Props<typeof Volume> & { own?: number };
	let { name = $bindable(), own = $bindable() }: Props = $props();
	let volume = $origin.component(Volume);
</script>
{volume.props.level}
