// What the disks of Windows and macOS do, on any system.
import { renameSync, symlinkSync } from 'node:fs';
import picomatch from 'picomatch';
import { expect, onTestFinished, test } from 'vitest';
import { toPosixGlob } from '../../src/files/paths.js';
import { component, createBoxProject, origin } from '../declarations/support.js';
import { onForeignDisk } from '../support/foreign-disk.js';
import { tsconfig, TypedProject } from '../types/support/project.js';

function createProject(files) {
	const project = new TypedProject().write({ 'package.json': '{}', ...files });
	onTestFinished(() => project.remove());
	return project;
}

const cli = (project, args, faults) => onForeignDisk(project.root, faults)('dist/cli.js', ...args);

test.each([
	['src/lib', ['Src/lib']],
	['src/lib', ['SRC']],
	['Src/lib', ['src/lib']],
	['Src/lib', ['Src/lib']],
	['ui', ['UI', '--input', 'ui']],
	['ui/parts', ['ui/Parts', '--input', 'Ui']],
	['pi\u00e8ces', ['pie\u0300ces', '--input', 'pi\u00e8ces']]
])('the sources in %s are safe from %j', (folder, args) => {
	const project = createProject({ [`${folder}/box.svelte.js`]: origin() });
	const before = project.snapshot('.');
	expect(cli(project, args)).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('holds sources')
	});
	expect(project.snapshot('.')).toEqual(before);
});

test('the sources are safe if src is a link to another place', () => {
	const [project, shared] = [createProject(), createProject({ 'ui/lib/box.svelte.js': origin() })];
	symlinkSync(shared.path('ui'), project.path('src'), 'junction');
	expect(project.cli('src/lib').stderr).toContain('holds sources');
	expect(shared.read('ui/lib/box.svelte.js')).toBe(origin());
});

test('an output that is named in another case is processed as it is listed', () => {
	const project = createProject({
		'package.json': '{ "files": ["dist"] }',
		'dist/box.svelte.js': origin()
	});
	expect(cli(project, ['DIST'])).toMatchObject({ status: 0, stderr: '' });
	expect(project.read('dist/box.svelte.js')).toContain('./__svelte-origin-runtime.js');
});

test('a file that is open for a moment is replaced', () => {
	const project = createProject({ 'dist/box.svelte.js': origin() });
	expect(cli(project, [], { held: { 'box.svelte.js': 3 } }).status).toBe(0);
	expect(project.read('dist/box.svelte.js')).not.toContain('$origin(');
});

test('a file that stays open is named, and is left whole', () => {
	const project = createProject({ 'dist/box.svelte.js': origin() });
	const { status, stderr } = cli(project, [], { held: { 'box.svelte.js': 1000 } });
	expect(status).toBe(1);
	expect(stderr).toMatch(/box\.svelte\.js \(EPERM\).*another program has it open/);
	expect(project.snapshot('dist')).toEqual({
		'box.svelte.js': origin(),
		'__svelte-origin-runtime.js': expect.any(String)
	});
});

test('an output with a folder that cannot be read is an error', () => {
	const project = createProject({ 'dist/parts/box.svelte.js': origin() });
	expect(cli(project, [], { unreadable: ['dist/parts'] })).toMatchObject({
		status: 1,
		stderr: expect.stringMatching(/EACCES.*parts/)
	});
});

test('a declaration follows a rename that changes only case, past an unreadable folder', () => {
	const project = createBoxProject({
		'tsconfig.json': tsconfig({ lib: ['es2015'] }),
		'src/private/Hidden.svelte': component()
	});
	const generate = () => {
		const faults = { unreadable: ['src/private'], held: { '.d.ts': 1 } };
		expect(cli(project, ['generate-dts'], faults)).toMatchObject({ status: 0, stderr: '' });
		return Object.keys(project.snapshot('src')).filter((name) => name.endsWith('.d.ts'));
	};
	expect(generate()).toEqual(['Frame.svelte.d.ts']);
	renameSync(project.path('src/Frame.svelte'), project.path('src/frame.svelte'));
	expect(generate()).toEqual(['frame.svelte.d.ts']);
});

test.each([
	[String.raw`src/\(old\)/**`, 'src/(old)/a.js'],
	[String.raw`src/routes/\[id\]/\+page.svelte`, 'src/routes/[id]/+page.svelte'],
	[String.raw`src/a\[b\]/*`, 'src/a[b]/a.js'],
	[String.raw`src\lib\**\*.js`, 'src/lib/a/b.js'],
	[String.raw`src\{a,b}\+page.svelte`, 'src/b/+page.svelte'],
	[String.raw`c:\app\src\**`, 'C:/app/src/a.js'],
	[String.raw`C:\app\src/\(old\)/**`, 'C:/app/src/(old)/a.js'],
	[String.raw`src\\(old\)\**`, 'src/(old)/a.js']
])('on Windows, the glob %s matches %s', (glob, file) => {
	const matches = picomatch(toPosixGlob(glob, '\\'), { windows: true });
	expect([matches(file), matches(file.replace('src', 'other'))]).toEqual([true, false]);
});
