// The runtime is plain JavaScript, so compiled modules lend it the runes that it needs.
// This file loads no parser.

export type Rune = '$state' | '$derived' | '$effect' | '$props' | '$bindable';

interface KitSource {
	uses: Rune[];
	/** The function, given the members that the runtime can do without, and `getAbortSignal`. */
	declare(name: string, extras: string, signal?: string): string;
	/** Those members. A component in which their rune would be a store's value leaves them out. */
	extras: { uses: Rune; code: string };
	/** The same without runes, for a legacy component. `map` gives the name of `SvelteMap`. */
	declareLegacy(name: string, map: () => string): string;
}

export const KITS: Record<'runes' | 'effects', KitSource> = {
	/** For props: see `Runes` in the runtime. */
	runes: {
		uses: ['$state', '$derived'],
		declare: (name, extras) =>
			`function ${name}(Cell) { return { ` +
			'State: class extends Cell { raw = $state.raw(this.source); }, ' +
			'derive(compute) { let value = $derived.by(compute); return [() => value, (to) => (value = to)]; }, ' +
			`deep(value) { const proxy = $state(value); return proxy; }${extras} }; }`,
		extras: {
			uses: '$effect',
			code: ', tracking: () => $effect.tracking(), root: (run) => $effect.root(run)'
		},
		declareLegacy: (name, map) =>
			`function ${name}(Cell) { return { ` +
			`State: class extends Cell { box = new ${map()}([['raw', this.source]]); ` +
			"get raw() { return this.box.get('raw'); } set raw(to) { this.box.set('raw', to); } }, " +
			'derive(compute) { let value; return [() => value ?? compute(), (to) => (value = to)]; }, ' +
			'deep: (value) => value }; }'
	},
	/** For lifetimes: see `Effects` in the runtime. */
	effects: {
		uses: ['$state', '$effect'],
		declare: (name, extras, signal) =>
			`function ${name}() { let woken = $state(false); return { ${signal ? `signal: ${signal}, ` : ''}` +
			'tracking: () => $effect.tracking(), pre(run) { $effect.pre(run); }, ' +
			`root: (run) => $effect.root(run), track: () => woken, wake() { woken = true; }${extras} }; }`,
		extras: {
			uses: '$derived',
			code: ', derive(compute) { const value = $derived.by(compute); return () => value; }'
		},
		// As on the server, where effects do not run.
		declareLegacy: (name) =>
			`function ${name}() { return { ` +
			'tracking: () => false, pre() {}, root: () => () => {}, track() {}, wake() {} }; }'
	}
};

export type Kit = keyof typeof KITS;

/** A Svelte module that exports every kit, so that Svelte need not compile a copy in each file. */
export function kitsModule(hasAbortSignal: boolean): string {
	const signal = hasAbortSignal ? 'getAbortSignal' : undefined;
	const kits = Object.entries(KITS).map(
		([name, { declare, extras }]) => `export ${declare(name, extras.code, signal)}\n`
	);
	return (signal ? `import { ${signal} } from 'svelte';\n` : '') + kits.join('');
}
