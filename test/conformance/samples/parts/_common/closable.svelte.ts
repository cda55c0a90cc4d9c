export const Tab = $origin({
	props: $origin.props({
		name: $origin.required<string>(),
		open: $bindable($origin.required<boolean>()),
		onclose: $origin.optional<() => void>()
	}),
	flip() { this.props.open = !this.props.open; this.props.onclose?.(); }
});
