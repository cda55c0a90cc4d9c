<script lang="ts">
	import { Member } from './ctx.svelte';
	let member = $origin.component(Member);
</script>
<button onclick={() => member.group.n++}>{member.group.n}</button>
