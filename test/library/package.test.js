// One build by svelte-origin-package.
import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { onForeignDisk } from '../support/foreign-disk.js';
import { BADGES } from './support/badges.js';
import {
	emptyLibrary,
	fixture,
	librarySettings,
	PACKAGE_CLI,
	packageLibrary,
	runPackageCommand,
	runSveltePackage
} from './support/library.js';

const ONE_LINE = /^svelte-origin-package: src.lib -> dist: wrote \d+ files \([\d.]+ s\)\n$/;

function createLibrary(files, settings) {
	const library = emptyLibrary(settings).write(files);
	onTestFinished(() => library.remove());
	return library;
}

function expectSameAsTwoSteps(library, ...flags) {
	expect(library.cli()).toMatchObject({ status: 0, stderr: '' });
	const expected = library.snapshot('dist');
	const sources = library.snapshot('src');
	for (const folder of ['dist', '.svelte-kit']) rmSync(library.path(folder), { recursive: true });
	const names = readdirSync(library.root);

	const { status, stdout, stderr } = runPackageCommand(library, ...flags);
	expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
	expect(stdout).toMatch(ONE_LINE);
	expect(library.snapshot('dist')).toEqual(expected);
	expect(library.snapshot('src')).toEqual(sources);
	expect(readdirSync(library.root).sort()).toEqual([...names, 'dist'].sort());
}

describe('it writes what the two commands write', () => {
	test('for literals, with the preprocessor', () => {
		const library = packageLibrary();
		onTestFinished(() => library.remove());
		expectSameAsTwoSteps(library);
	});

	test('for classes, with aliases and files of every kind', () => {
		const settings = JSON.parse(
			librarySettings({ types: ['svelte'], allowJs: false, checkJs: false })
		);
		const library = createLibrary({
			'svelte.config.js': `export default { kit: { alias: { $parts: 'src/lib/parts' } } };`,
			'tsconfig.json': JSON.stringify({ ...settings, exclude: ['**/*.test.ts', '**/private.ts'] }),
			'src/lib/parts/Plain.svelte': '<script>let { text } = $props();</script>{text}',
			'src/lib/parts/size.ts': 'export type Size = 1 | 2;',
			'src/lib/parts/private.ts': 'export interface Secret { size: 1 }',
			'src/lib/aliased.ts': `export type { Size } from '$parts/size.js';
				export type { Secret } from '$lib/parts/private.js';`,
			'src/lib/size.test.ts': 'export const left = "out";',
			'src/lib/untyped.js': 'export const one = 1;',
			'src/lib/module.mts': 'export const two: number = 2;',
			'src/lib/typed.js': 'export const three = 3;',
			'src/lib/typed.d.ts': `import type { Dial } from './dial.svelte.js';
				export type Props = $origin.Props<typeof Dial>;`,
			'src/lib/.hidden/note.txt': '$origin.props()',
			'src/lib/logo.png': Buffer.from([0x89, 0xff, 0, 0xfe]),
			'shared/linked.ts': 'export const four = 4;'
		}).copy(fixture('classes'));
		symlinkSync(library.path('shared'), library.path('src/lib/shared'), 'junction');
		expect(runSveltePackage(library).status).toBe(0);
		expectSameAsTwoSteps(library);
	});
});

test("it takes svelte-package's flags", () => {
	const library = createLibrary({
		...Object.fromEntries(Object.entries(BADGES).map(([name, text]) => [name.slice(4), text])),
		'more/made.svelte.js': 'export const both = (a, b) => $origin.merge(a, b);',
		'tsconfig.build.json': librarySettings({ declarationMap: true }),
		'out/ui/old/gone.js': ''
	});
	const run = (line) => expect(runPackageCommand(library, ...line.split(' ')).status).toBe(0);
	run('-i lib --output=out/ui --tsconfig tsconfig.build.json -t');
	expect(existsSync(library.path('out/ui/old'))).toBe(false);
	expect(library.read('out/ui/model.svelte.d.ts')).toMatch(/count: number[^]*sourceMappingURL/);
	const { sources } = JSON.parse(library.read('out/ui/Badge.svelte.d.ts.map'));
	expect(sources).toEqual(['../../lib/Badge.svelte']);

	const before = library.snapshot('out/ui');
	run('--input more -o out/ui -p --types false');
	const { '__svelte-origin-runtime.js': runtime, ...after } = library.snapshot('out/ui');
	expect({ ...before, '__svelte-origin-runtime.js': undefined }).toEqual({
		...after,
		'made.svelte.js': undefined
	});
	// One copy of the runtime serves the files of both builds.
	const exported = /export{(.*)}/.exec(runtime)[1].split(',');
	for (const name of ['Badge.svelte', 'model.svelte.js', 'made.svelte.js']) {
		const imported = /import {(.*?)} from ['"].\/__svelte-origin-runtime/.exec(after[name])[1];
		for (const specifier of imported.split(',')) {
			const wanted = specifier.trim().split(' ')[0];
			expect(exported.map((entry) => entry.split(' ').at(-1))).toContain(wanted);
		}
	}

	run('-i more -o out/ui --no-types --dependency');
	expect(library.snapshot('out/ui')).toEqual({
		'made.svelte.js': expect.stringContaining('svelte-origin/runtime')
	});
});

describe('with a good output', () => {
	let library;
	let good;

	beforeAll(() => {
		library = emptyLibrary().write({
			...BADGES,
			'tsconfig.old.json': librarySettings({ target: 'es2020', useDefineForClassFields: true }),
			'tsconfig.cut.json': librarySettings().slice(0, -1),
			'tsconfig.older.json': librarySettings({ target: 'es2020' })
		});
		expect(runPackageCommand(library).status).toBe(0);
		good = [library.snapshot('dist'), library.snapshot('src'), readdirSync(library.root)];
	});
	afterAll(() => library?.remove());

	const expectNoChange = () =>
		expect([library.snapshot('dist'), library.snapshot('src'), readdirSync(library.root)]).toEqual(
			good
		);

	test.each([
		['--tsconfig tsconfig.old.json', /lib.model\.svelte\.ts: [^]*"?target[^]*ES2022/],
		['--tsconfig tsconfig.older.json', /lib.model\.svelte\.ts: [^]*ES2022/],
		['--tsconfig tsconfig.cut.json', /Cannot read .*tsconfig\.cut\.json: .*expected/],
		['--tsconfig none.json', '"none.json" does not exist'],
		['-i nowhere', '"nowhere" does not exist'],
		['-o .', 'holds sources'],
		['-o src', 'holds sources'],
		['-o src/lib/out', 'holds sources']
	])('%s fails, and changes nothing', (line, message) => {
		const { status, stderr } = runPackageCommand(library, ...line.split(' '));
		expect(stderr).toMatch(message);
		expect(status).toBe(1);
		expectNoChange();
	});

	test('a file that stays open, as on Windows, is named, and the others are put back', () => {
		library.write({
			'more/Badge.svelte': '<b></b>',
			'more/added/a.css': '',
			'more/model.svelte.js': ''
		});
		const run = onForeignDisk(library.root, { held: { 'dist/model.svelte.js': 1000 } });
		const { status, stderr } = run(library.path(PACKAGE_CLI), '-i', 'more', '--no-types');
		rmSync(library.path('more'), { recursive: true });
		expect(stderr).toMatch(/model\.svelte\.js \(EPERM\).*another program has it open/);
		expect(status).toBe(1);
		expectNoChange();
		expect(existsSync(library.path('dist/added'))).toBe(false);
	});

	/** Runs the command, which gets a signal as svelte-package writes its first file. */
	function interrupt(signal) {
		const script = `const fs = require('node:fs');
			const { writeFileSync } = fs;
			fs.writeFileSync = (...args) => (writeFileSync(...args), process.kill(process.pid, '${signal}'));
			require('node:module').syncBuiltinESMExports();
			process.argv.push('--no-types');
			import('../${PACKAGE_CLI}');`;
		library.write({ 'node_modules/interrupted.cjs': script });
		return library.node(library.path('node_modules/interrupted.cjs'));
	}

	// Windows has no signal that a process can send to itself and then handle.
	test.skipIf(process.platform === 'win32')('Ctrl-C leaves nothing behind', () => {
		expect(interrupt('SIGINT').status).toBe(130);
		expectNoChange();
	});

	test('a killed build leaves the output alone, and the next clears up', () => {
		expect(interrupt('SIGKILL').status).not.toBe(0);
		expect(library.snapshot('dist')).toEqual(good[0]);
		expect(readdirSync(library.path('.svelte-kit'))).toHaveLength(1);
		expect(runPackageCommand(library).stdout).toContain('nothing to change');
		expectNoChange();
	});
});
