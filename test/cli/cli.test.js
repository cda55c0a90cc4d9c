import { afterAll, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { TypedProject } from '../types/support/project.js';

const project = new TypedProject().write({ 'file.txt': '', 'empty/readme.md': '' });
afterAll(() => project.remove());

test.each([
	['--help', /Commands:[^]*generate-dts[^]*--dependency[^]*--version/],
	['-h', /Commands:/],
	['help', /Commands:/],
	['help generate-dts', /^Usage: svelte-origin generate-dts[^]*--clean/],
	['generate-dts -h', /^Usage: svelte-origin generate-dts/],
	['help post-process', /^Usage: svelte-origin post-process[^]*--dependency[^]*--input <dir>/],
	['--version', `${manifest.version}\n`],
	['empty', 'nothing to change in empty'],
	['-nvd post-process empty', 'nothing to change in empty'],
	['generate-dts empty --clean', 'nothing to change in empty']
])('%s succeeds', (line, output) => {
	const { status, stdout, stderr } = project.cli(...line.split(' '));
	expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
	expect(stdout).toMatch(output);
});

test.each([
	['-n', 'The folder "dist" does not exist.'],
	['generate-dts nowhere', 'The folder "nowhere" does not exist.'],
	['file.txt', '"file.txt" is not a folder.'],
	['--wrong', 'Unknown option "--wrong".'],
	['-nx', 'Unknown option "-x".'],
	['--clean', 'Unknown option "--clean".'],
	['generate-dts --dependency', 'Unknown option "--dependency".'],
	['--dry-run=false', 'Option "--dry-run" takes no value.'],
	['--input', 'Option "--input" needs a value.'],
	['-i -n empty', 'Option "-i" needs a value.'],
	['help nothing', 'Unknown command "nothing".'],
	['generate src', 'Unknown command "generate"'],
	['post-process a b', 'Unexpected argument "b".']
])('%s fails', (line, message) => {
	const { status, stdout, stderr } = project.cli(...line.split(' '));
	expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
	expect(stderr).toContain(message);
	expect(stderr.trim().split('\n')).toHaveLength(1);
});

const packageCli = (line) => project.node('dist/package-cli.js', ...line.split(' '));

test.each([
	['--help', /^Usage: svelte-origin-package[^]*--preserve-output[^]*--tsconfig <file>[^]*--watch/],
	['--types=false --no-watch -p true -h', /^Usage/],
	['-v', `${manifest.version}\n`]
])('svelte-origin-package %s succeeds', (line, output) => {
	expect(packageCli(line)).toEqual({
		status: 0,
		stdout: expect.stringMatching(output),
		stderr: ''
	});
});

test.each([
	['--wrong', 'Unknown option "--wrong". See `svelte-origin-package --help`.'],
	['-o', 'Option "-o" needs a value.'],
	['dist', 'Unexpected argument "dist".'],
	['-w', 'Install @sveltejs/package.']
])('svelte-origin-package %s fails', (line, message) => {
	expect(packageCli(line)).toEqual({
		status: 1,
		stdout: '',
		stderr: expect.stringContaining(message)
	});
});
