import { fromAction } from 'svelte/attachments';
import { dismiss } from './dismiss.js';

export class Disclosure {
	props = $origin.props({ label: $origin.required<string>(), open: $bindable(false) });

	toggle = () => (this.props.open = !this.props.open);

	// It reads `open`, so it runs again when that changes: the action lives only while it is needed.
	dismissible = (element: HTMLElement) => {
		if (this.props.open) return fromAction(dismiss, () => this.toggle)(element);
	};
}
