import { on } from 'svelte/events';

export class Tooltip {
	props = $origin.props({ text: $origin.required<string>() });

	id = $props.id();
	open = $state(false);

	/** An attachment. What it returns is its cleanup. */
	anchor = (element: HTMLElement) => {
		const show = () => (this.open = true);
		const hide = () => (this.open = false);
		const listeners = [
			on(element, 'pointerenter', show),
			on(element, 'pointerleave', hide),
			on(element, 'focusin', show),
			on(element, 'focusout', hide),
			on(window, 'keydown', ({ key }) => key === 'Escape' && hide())
		];
		return () => listeners.forEach((off) => off());
	};
}
