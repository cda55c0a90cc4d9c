<script lang='ts'>
	import { Größe } from './o.svelte'
	let größe = $origin.component(Größe)
</script>
<button onclick={() => größe.grow()}>{größe.props.émoji}{größe.props.幅}</button>
