import type { Action } from 'svelte/action';
import { on } from 'svelte/events';

/** An action that the app already has. It calls back on Escape, and on a press elsewhere. */
export const dismiss: Action<HTMLElement, () => void> = (element, callback) => {
	const offKey = on(window, 'keydown', ({ key }) => key === 'Escape' && callback());
	const offPress = on(window, 'pointerdown', (event) => {
		if (!event.composedPath().includes(element)) callback();
	});

	return {
		destroy() {
			offKey();
			offPress();
		}
	};
};
