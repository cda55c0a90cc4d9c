export class Held {
	current = $state();
	constructor(read) { this.current = read(); $effect(() => { this.current = read(); }); }
}
