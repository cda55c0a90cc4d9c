export const Lamp = $origin({
	on: $state(false),
	toggle() { this.on = !this.on },
	wire(node: HTMLElement) {
		node.addEventListener('click', this.toggle);
		return { destroy: () => node.removeEventListener('click', this.toggle) };
	}
});
