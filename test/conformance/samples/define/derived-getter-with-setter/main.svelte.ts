const Heat = $origin({
	celsius: $state(0),
	get kelvin() { return $derived(this.celsius + 273) },
	set kelvin(k: number) { this.celsius = k - 273 }
});
export const h = $origin.create(Heat);
