import Star from './Star.svelte';
export const Pager = $origin({
	props: $origin.props({ page: 1, text: $bindable('hi'), icon: Star, tags: $bindable([]) }),
	next() { this.props.page++; }
});
