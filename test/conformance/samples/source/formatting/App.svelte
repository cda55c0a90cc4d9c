<script lang="ts">import { Loose } from './o.svelte';let a = 1, loose = $origin.component(
	Loose,
)
;[a] = [2]</script>
<button onclick={() => loose.bump()}>{loose.twice}</button>
