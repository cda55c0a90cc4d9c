import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { component, createBoxProject, origin } from '../declarations/support.js';
import { checkout } from '../support/scratch.js';
import { PLAIN_TYPES } from './support.js';

test('sync reports each faulty component, and does the others', () => {
	const project = createBoxProject({
		'src/Broken.svelte': '<script>\n\tconst box = $origin.component();\n</script>',
		'src/Unfinished.svelte': `${component()}{#if box.`,
		'.svelte-origin/mine.ts': 'export {};'
	});
	const { status, stderr } = project.cli('sync');
	expect(status).toBe(1);
	expect(stderr).toMatch(/Broken\.svelte:2:\d+/);
	expect(project.read(PLAIN_TYPES)).toMatch(/Frame\.svelte[^]*Unfinished\.svelte/);
	expect(project.read('.svelte-origin/mine.ts')).toBe('export {};');
	expect(project.cli('sync')).toMatchObject({ status: 1, stdout: expect.stringContaining('kept') });
});

test('sync --watch follows edits, in new folders too', async () => {
	const project = createBoxProject();
	const child = spawn(process.execPath, [
		`${checkout}/dist/cli.js`,
		'sync',
		project.root,
		'--watch'
	]);
	onTestFinished(() => child.kill());
	const types = () => expect.poll(() => project.read(PLAIN_TYPES), { timeout: 60_000 });
	await types().toContain('Frame.svelte');

	project.write({ 'src/new/box.svelte.ts': origin(), 'src/new/Inner.svelte': component() });
	await types().toContain('Inner.svelte');
	project.write({ 'src/new/box.svelte.ts': origin('width: $bindable(1)') });
	await types().toContain('"width"');
});
