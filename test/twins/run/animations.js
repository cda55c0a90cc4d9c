// jsdom has no animations. These last until the player finishes them.
const running = new Set();

export function installAnimations() {
	// Node's own events cannot be dispatched in jsdom.
	globalThis.CustomEvent = window.CustomEvent;
	window.Element.prototype.animate = () => {
		const animation = { currentTime: 0.5, cancel: () => running.delete(animation) };
		running.add(animation);
		return animation;
	};
}

/** Gives a function that finishes the animations that are running now. */
export function animationsSoFar() {
	const due = [...running];
	return () => {
		for (const animation of due) if (running.delete(animation)) animation.onfinish?.();
		return due.length > 0;
	};
}

export const isAnimating = () => running.size > 0;

export const dropAnimations = () => running.clear();
