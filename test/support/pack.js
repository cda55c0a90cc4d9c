// Installs the package as a user gets it: packed, and beside dependencies from the registry.
import { once } from 'node:events';
import {
	existsSync,
	mkdtempSync,
	readFileSync,
	realpathSync,
	rmSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import spawn from 'cross-spawn';
import { checkout, copy } from './scratch.js';

const temporary = (prefix) => realpathSync(mkdtempSync(join(tmpdir(), `svelte-origin-${prefix}-`)));
const remove = (directory) => rmSync(directory, { recursive: true, force: true });

// They would put the child in test mode, or keep a package from installing. Windows ignores case.
const NOT_INHERITED =
	/^(VITEST.*|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|PATH|npm_config_ignore_scripts)$/i;

/** The environment of a user's shell in `cwd`, with that project's own `node` and tools first. */
export function userEnvironment(cwd) {
	const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
	const PATH = [join(cwd, 'node_modules/.bin'), process.env.PATH].join(delimiter);
	return { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1' };
}

/** Runs a program in a project. Resolves to `{ stdout, stderr }`, and rejects if it fails. */
export async function run(cwd, program, ...args) {
	// On Windows, npm and the tools that it installs are `.cmd` files, which Node will not start.
	const child = spawn(program, args, { cwd, env: userEnvironment(cwd) });
	const [stdout, stderr, [code]] = await Promise.all([
		text(child.stdout),
		text(child.stderr),
		once(child, 'close')
	]);
	if (code === 0) return { stdout, stderr };
	const message = `Command failed: ${[program, ...args].join(' ')}\n${stderr}${stdout}`;
	throw Object.assign(new Error(message), { code, stdout, stderr });
}

let tarball;

/** Resolves to the bytes of a tarball of what is built in `dist`. */
export const packed = () => (tarball ??= pack());

async function pack() {
	// npm runs `prepare` when it packs, and that would rebuild `dist` under other running tests.
	const staged = temporary('pack');
	try {
		const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
		writeFileSync(join(staged, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
		for (const path of manifest.files.filter((path) => existsSync(join(checkout, path)))) {
			copy(join(checkout, path), join(staged, path));
		}
		const { stdout } = await run(staged, 'npm', 'pack', '--json');
		return readFileSync(join(staged, JSON.parse(stdout)[0].filename));
	} finally {
		remove(staged);
	}
}

/**
 * Makes a project with the packed package and `dependencies` (names and versions) installed.
 * `manifest` adds to its package.json. Call `remove` on the result when done.
 */
export async function installPacked(dependencies, manifest = {}) {
	const root = temporary('compat');
	const devDependencies = { 'svelte-origin': 'file:svelte-origin.tgz', ...dependencies };
	try {
		writeFileSync(join(root, 'svelte-origin.tgz'), await packed());
		writeFileSync(
			join(root, 'package.json'),
			JSON.stringify({ private: true, type: 'module', devDependencies, ...manifest }, null, '\t')
		);
		// The project may bring a newer Node than the one that npm runs on.
		const flags = ['--no-audit', '--no-fund', '--no-engine-strict', '--loglevel=error'];
		await run(root, 'npm', 'install', ...flags);
	} catch (error) {
		remove(root);
		throw error;
	}
	return { root, run: (...command) => run(root, ...command), remove: () => remove(root) };
}
