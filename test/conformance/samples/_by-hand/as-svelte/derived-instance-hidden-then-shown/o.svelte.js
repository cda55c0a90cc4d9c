export class Poller {
	n = $state(0);
	constructor(id) {
		$effect.pre(() => { log.push('+' + id); return () => log.push('-' + id); });
		$effect(() => { log.push(id + this.n); });
	}
}
