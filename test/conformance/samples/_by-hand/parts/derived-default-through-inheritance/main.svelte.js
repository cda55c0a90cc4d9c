class Child {
	n = $state(1);
	#written = $state();
	#label = $derived(this.#written ?? `n${this.n}`);
	get props() { return { label: this.#label }; }
	rename(to) { this.#written = to; }
}
export const Kid = () => new Child();

// Svelte 5.33 to 5.35 lose the error of a derived that is read outside any effect.
function fail() { throw new Error('circular_defaults'); }
export function Loop() {
	const a = $derived(fail());
	return { props: { get a() { return a; } } };
}
