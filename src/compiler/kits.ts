// The runtime is plain JavaScript, so compiled modules lend it the runes that it needs.
// This file loads no parser.

export const KITS = {
	/** For props: see `Runes` in the runtime. */
	runes: {
		uses: ['$state', '$derived'],
		declare: (name: string) =>
			`function ${name}(Cell) { return { ` +
			'State: class extends Cell { raw = $state.raw(this.source); }, ' +
			'derive(compute) { let value = $derived.by(compute); return [() => value, (to) => (value = to)]; }, ' +
			'deep(value) { const proxy = $state(value); return proxy; } }; }'
	},
	/** For lifetimes: see `Effects` in the runtime. */
	effects: {
		uses: ['$state', '$effect'],
		declare: (name: string) =>
			`function ${name}() { let woken = $state(false); return { ` +
			'tracking: () => $effect.tracking(), pre(run) { $effect.pre(run); }, ' +
			'root: (run) => $effect.root(run), track: () => woken, wake() { woken = true; } }; }'
	}
} as const;

export type Kit = keyof typeof KITS;

/** A Svelte module that exports every kit, so that Svelte need not compile a copy in each file. */
export const KITS_MODULE = Object.entries(KITS)
	.map(([name, { declare }]) => `export ${declare(name)}\n`)
	.join('');
