<script lang="ts">
	import Hint from './Hint.svelte';

	let starred = $state(false);
	let pinned = $state(false);
</script>

<div class="row centered">
	<Hint text={starred ? 'Remove from your favourites' : 'Add to your favourites'}>
		{#snippet children(id)}
			<button aria-describedby={id} aria-pressed={starred} onclick={() => (starred = !starred)}>
				Star
			</button>
		{/snippet}
	</Hint>
	<Hint text="Keep at the top">
		{#snippet children(id)}
			<button aria-describedby={id} aria-pressed={pinned} onclick={() => (pinned = !pinned)}>
				Pin
			</button>
		{/snippet}
	</Hint>
</div>
