<script lang="ts">
	import Choice from './Choice.svelte';
	import type { Listing } from './listing.js';
	import { Reader } from './reader.svelte.js';

	let { listings }: { listings: Listing[] } = $props();

	const reader = $origin.inject(Reader);
	const listing = $derived(listings.find(({ name }) => name === reader.file) ?? listings[0]);
	const showsOutput = $derived(reader.view === 'Compiled');
</script>

<section aria-label="Code">
	<div class="bar">
		<Choice
			label="File"
			options={listings.map(({ name }) => name)}
			bind:value={() => listing.name, (name) => (reader.file = name)}
		/>
		<div class="switch">
			<Choice label="View" options={['Source', 'Compiled']} bind:value={reader.view} />
		</div>
	</div>

	{#if showsOutput}
		<p class="note">
			{listing.compiled
				? 'What svelte-origin hands to Svelte, laid out by Prettier.'
				: 'This file has no macros, so Svelte gets it as it is.'}
		</p>
	{/if}

	<!-- eslint-disable-next-line svelte/no-at-html-tags -- the highlighter has escaped it -->
	{@html (showsOutput && listing.compiled) || listing.source}
</section>

<style>
	section {
		overflow: hidden;
		border: 1px solid var(--line);
		border-radius: 0.75rem;
		background: var(--surface);
	}

	.bar {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: space-between;
		gap: 0.25rem 1rem;
		padding: 0.5rem;
		border-bottom: 1px solid var(--line);
	}

	.switch {
		padding: 2px;
		border: 1px solid var(--line);
		border-radius: 0.5rem;
	}

	p {
		padding: 0.5rem 1.15rem;
		border-bottom: 1px solid var(--line);
	}

	section :global(pre) {
		overflow-x: auto;
		margin: 0;
		padding: 1rem 1.15rem;
		border-radius: 0 0 0.75rem 0.75rem;
		outline-offset: -2px;
		font-size: 0.8125rem;
		line-height: 1.6;
		tab-size: 2;
	}
</style>
