import { expect, test, vi } from 'vitest';
import { createRunner } from '../support/in-memory.js';

test("vitest's spyOn replaces a method on one instance, and restores it", async () => {
	const run = await createRunner('server');
	const { a, b } = run(`
		const Job = $origin({ name: 'job', step() { return this.name }, run() { return this.step() } });
		export const a = $origin.create(Job), b = $origin.create(Job);`);

	const spy = vi.spyOn(a, 'step');
	expect(a.run()).toBe('job');
	spy.mockReturnValue('spy');
	expect([a.run(), b.run()]).toEqual(['spy', 'job']);
	expect(spy).toHaveBeenCalledTimes(2);
	spy.mockRestore();
	expect(a.run()).toBe('job');
});
