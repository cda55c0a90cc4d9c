export const Fold = $origin({
	props: $origin.props({ title: '', open: $bindable(false), pinned: false }),
	pin() { this.props.pinned = true; }
});
