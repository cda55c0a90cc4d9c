import type { Snippet } from 'svelte';
export const Card = $origin({
	props: $origin.props({ children: undefined as Snippet | undefined, footer: undefined as Snippet<[number]> | undefined })
});
