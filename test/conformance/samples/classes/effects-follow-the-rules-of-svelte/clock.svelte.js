export class Clock {
	props = $origin.props({ zone: 'a' });
	constructor() { $effect(() => { const { zone } = this.props; log.push('+' + zone); return () => log.push('-' + zone); }); }
}
