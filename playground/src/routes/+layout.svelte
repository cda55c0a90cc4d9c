<script lang="ts">
	import { resolve } from '$app/paths';
	import { page } from '$app/state';
	import { pages } from '$lib/gallery/pages.js';
	import { Reader } from '$lib/gallery/reader.svelte.js';
	import '../app.css';
	import type { LayoutProps } from './$types';

	let { children }: LayoutProps = $props();

	$origin.provide(new Reader());
</script>

<a class="skip card" href="#example">Skip to the example</a>

<div class="gallery">
	<header>
		<strong>svelte-origin</strong>
		<p class="note">Props, state and methods, declared once.</p>
		<nav aria-label="Examples">
			{#each pages as { route, title } (route)}
				<a href={resolve(route)} aria-current={route === page.route.id && 'page'}>{title}</a>
			{/each}
		</nav>
	</header>

	<main id="example">
		{@render children()}
		<p class="note">
			Edit any file in <code>playground/src/lib/examples</code>, and this page follows.
		</p>
	</main>
</div>

<style>
	.skip {
		position: absolute;
		top: 0.5rem;
		left: 0.5rem;
		color: inherit;

		&:not(:focus) {
			translate: 0 -200%;
		}
	}

	.gallery,
	main {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-items: start;
		gap: 1.25rem;
	}

	.gallery {
		max-width: 74rem;
		margin-inline: auto;
		padding: 1.25rem 1rem;
	}

	strong {
		display: flex;
		align-items: center;
		gap: 0.5rem;
		font-size: 1.125rem;

		&::before {
			content: '';
			width: 1.125rem;
			height: 1.125rem;
			padding: 3px;
			border: 3px solid var(--accent);
			border-radius: 50%;
			background: var(--accent) content-box;
		}
	}

	nav {
		display: flex;
		flex-wrap: wrap;
		gap: 0.125rem;
		margin-top: 0.75rem;
		padding-bottom: 0.75rem;
		border-bottom: 1px solid var(--line);

		a {
			padding: 0.4rem 0.65rem;
			border-radius: 0.375rem;
			color: inherit;
			font-size: 0.9375rem;
			text-decoration: none;
		}

		a:hover {
			color: var(--accent);
		}

		[aria-current='page'] {
			background: var(--accent-soft);
			color: var(--accent);
		}
	}

	@media (width >= 56rem) {
		:global(html) {
			scrollbar-gutter: stable;
		}

		.gallery {
			grid-template-columns: 12rem minmax(0, 1fr);
			gap: 3rem;
			padding: 2.5rem 2rem;
		}

		header {
			position: sticky;
			top: 2.5rem;
		}

		nav {
			flex-direction: column;
			margin: 1.25rem -0.65rem 0;
			border: 0;
		}
	}
</style>
