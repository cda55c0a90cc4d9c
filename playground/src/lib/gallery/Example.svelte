<script lang="ts">
	import { page } from '$app/state';
	import type { Component, Snippet } from 'svelte';
	import Code from './Code.svelte';
	import type { Listing } from './listing.js';
	import { pages } from './pages.js';

	let { Demo, listings, children }: { Demo: Component; listings: Listing[]; children: Snippet } =
		$props();

	const title = $derived(pages.find(({ route }) => route === page.route.id)?.title);
</script>

<svelte:head>
	<title>{title} · svelte-origin</title>
</svelte:head>

<header>
	<h1>{title}</h1>
	<p>{@render children()}</p>
</header>

<section aria-label="Live example">
	<div class="demo"><Demo /></div>
</section>

<Code {listings} />

<style>
	h1 {
		margin: 0 0 0.5rem;
		font-size: 1.75rem;
		letter-spacing: -0.02em;
		line-height: 1.2;
	}

	header p {
		max-width: 46rem;
		color: var(--muted);
	}

	section {
		display: grid;
		align-items: center;
		min-height: 11rem;
		padding: 1.75rem 1rem;
		border: 1px solid var(--line);
		border-radius: 0.75rem;
		background: var(--surface);
	}

	.demo {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 1rem;
		width: 100%;
		max-width: 24rem;
		margin-inline: auto;
	}
</style>
