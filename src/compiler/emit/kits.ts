// The runtime is plain JavaScript, so the module that defines an origin lends it the runes it needs.
import type { Emitter } from './emitter.js';

/** For props: see `Runes` in the runtime. */
export const runesKit = (emitter: Emitter): string =>
	emitter.name('runes', (name) => {
		const [state, derived] = [emitter.rune('$state'), emitter.rune('$derived')];
		emitter.declare(
			`function ${name}(Cell) { return { ` +
				`State: class extends Cell { raw = ${state}.raw(this.source); }, ` +
				`derive(compute) { let value = ${derived}.by(compute); return [() => value, (to) => (value = to)]; }, ` +
				`deep(value) { const proxy = ${state}(value); return proxy; } }; }`
		);
	});

/** For lifetimes: see `Effects` in the runtime. */
export const effectsKit = (emitter: Emitter): string =>
	emitter.name('effects', (name) => {
		const [state, effect] = [emitter.rune('$state'), emitter.rune('$effect')];
		emitter.declare(
			`function ${name}() { let woken = ${state}(false); return { ` +
				`tracking: () => ${effect}.tracking(), pre(run) { ${effect}.pre(run); }, ` +
				`root: (run) => ${effect}.root(run), track: () => woken, wake() { woken = true; } }; }`
		);
	});
