class Part {
	n = $state(0);
	on = $state(true);
	constructor(name, on = true) {
		this.on = on;
		$effect.pre(() => {
			if (!this.on) return;
			log.push('+' + name);
			$effect(() => { log.push(name + this.n); });
			return () => log.push('-' + name);
		});
	}
}
export class Whole {
	field = new Part('field');
	given = new Part('default');
	later = new Part('later', false);
	constructor() {
		$effect.pre(() => { log.push('+whole'); return () => log.push('-whole'); });
		new Part('init');
	}
	add() { this.later.on = true; }
	drop() { this.field.on = false; }
}
