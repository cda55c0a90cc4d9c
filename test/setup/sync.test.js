import { spawn } from 'node:child_process';
import { readdirSync, renameSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { component, createBoxProject, origin } from '../declarations/support.js';
import { onForeignDisk } from '../support/foreign-disk.js';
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

test('a folder that cannot be listed is skipped', () => {
	const project = createBoxProject({ 'data/Hidden.svelte': component() });
	const run = onForeignDisk(project.root, { unreadable: ['/data'] });
	expect(run('dist/cli.js', 'sync')).toMatchObject({ status: 0, stderr: '' });
	expect(project.read(PLAIN_TYPES)).toContain('Frame.svelte');
});

test('a rename that changes only case keeps the types, even while they are open', () => {
	const local = component().replace('(Box)', '($origin([Box], {}))');
	const project = createBoxProject({ 'src/list.svelte': local });
	project.cli('sync');
	renameSync(project.path('src/list.svelte'), project.path('src/List.svelte'));
	const run = onForeignDisk(project.root, { held: { 'types.d.ts': 2 } });
	expect(run('dist/cli.js', 'sync')).toMatchObject({ status: 0, stderr: '' });
	const [, excerpt] = /"\.\/(List-\w+)\.js"/.exec(project.read(PLAIN_TYPES));
	const files = readdirSync(project.path('.svelte-origin'));
	expect(files.filter((name) => /^list/i.test(name))).toEqual([`${excerpt}.ts`]);
});

test('replaced types are touched later, for an editor that takes them for a new file', () => {
	const project = createBoxProject();
	project.cli('sync');
	project.write({ 'src/box.svelte.ts': origin('size: $bindable(1)') });
	project.cli('sync');
	// The memo is written straight after the types, and is never touched.
	const timeOf = (file) => statSync(project.path(file)).mtimeMs;
	expect(timeOf(PLAIN_TYPES)).toBeGreaterThan(timeOf('.svelte-origin/memo.json'));
});

test("TypeScript's own search for an origin's uses finds none in the types", async () => {
	const project = createBoxProject();
	project.cli('sync');
	const { default: ts } = await import('typescript');
	const [box, types] = ['src/box.svelte.ts', PLAIN_TYPES].map((name) => project.path(name));
	const service = ts.createLanguageService({
		...ts.sys,
		useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
		getCompilationSettings: () => ({ noLib: true, module: ts.ModuleKind.Preserve }),
		getScriptFileNames: () => [box, types],
		getScriptVersion: () => '1',
		getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
		getDefaultLibFileName: ts.getDefaultLibFilePath
	});
	const uses = service.getReferencesAtPosition(box, origin().indexOf('Box'));
	expect(project.read(PLAIN_TYPES)).toContain('Box');
	expect(uses.map(({ fileName }) => basename(fileName))).toEqual(['box.svelte.ts']);
});
