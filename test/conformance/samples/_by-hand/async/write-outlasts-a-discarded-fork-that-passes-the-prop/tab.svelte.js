export function makeTab(title) {
	const passed = $derived(title());
	let shown = $derived(passed ?? '');
	return { props: { get title() { return shown; } }, rename: (to) => (shown = to) };
}
