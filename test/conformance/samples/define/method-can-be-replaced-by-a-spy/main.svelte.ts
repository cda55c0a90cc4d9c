const Job = $origin({ step() { return 'real' }, run() { return this.step() } });
export const a = $origin.create(Job);
export const b = $origin.create(Job);
