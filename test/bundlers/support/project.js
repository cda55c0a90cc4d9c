import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { userEnvironment } from '../../support/pack.js';
import { checkout, copy, scratch, writeFiles } from '../../support/scratch.js';

export const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'];

export const fixture = (name) => join(import.meta.dirname, '../fixtures', name);

/** A folder with the documented configs, and the contents of `sources` copied over them. */
export class Project {
	#children = [];
	#stages = {};

	constructor(root, ...sources) {
		this.root = root;
		for (const source of [join(checkout, 'examples'), ...sources]) this.copy(source, '.');
		this.copy(join(import.meta.dirname, 'tools'), 'tools');
	}

	path = (...parts) => join(this.root, ...parts);
	read = (file) => fs.readFileSync(this.path(file), 'utf8');
	copy = (source, to) => copy(source, this.path(to));

	write = (files) => writeFiles(this.root, files);

	edit(file, from, to) {
		const text = this.read(file);
		if (!text.includes(from)) throw new Error(`${file} does not contain ${from}`);
		this.write({ [file]: text.replace(from, () => to) });
	}

	/** Starts one of the tools in a process of its own, as bundlers read the working directory. */
	start(tool, args = [], execArgv = []) {
		const node = this.path('node_modules/node/bin/node');
		const child = fork(resolve(this.root, 'tools', tool), args, {
			cwd: this.root,
			env: userEnvironment(this.root),
			execPath: fs.existsSync(node) ? node : process.execPath,
			execArgv,
			silent: true
		});
		child.output = '';
		for (const stream of [child.stdout, child.stderr]) {
			stream.on('data', (data) => (child.output += data));
		}
		this.#children.push(child);
		return child;
	}

	/** Builds the client and the server. Resolves to `{ errors, warnings, output }`. */
	async build(bundler, settings = {}) {
		const child = this.start('drive.js', [bundler, JSON.stringify(settings)]);
		let outcome;
		child.on('message', (message) => (outcome = message));
		await once(child, 'close');
		if (!outcome) throw new Error(`${bundler} crashed:\n${child.output}`);
		return { ...outcome, output: child.output };
	}

	/** Returns the outcomes of the builds so far, in an array that keeps growing. */
	watch(bundler) {
		const outcomes = [];
		const child = this.start('drive.js', [bundler, JSON.stringify({ watch: true })]);
		child.on('message', (message) => outcomes.push(message));
		return outcomes;
	}

	/** Runs a side's bundle, and resolves to what its entry's `globalThis.main` returns, or to
	 * what the module at the URL `judge` makes of that. */
	async run(side, judge) {
		const flags = ['--enable-source-maps', ...(side === 'client' ? ['--conditions=browser'] : [])];
		return ask(
			(this.#stages[side] ??= this.start(join(import.meta.dirname, 'stage.js'), [side], flags)),
			{ judge }
		);
	}

	async stop() {
		const running = this.#children.filter((child) => child.exitCode === null && child.kill());
		await Promise.all(running.map((child) => once(child, 'exit')));
	}

	/** Leaves only what was installed, for the next project in the same folder. */
	async reset() {
		await this.stop();
		const own = fs
			.readdirSync(this.root)
			.filter((name) => !/^(package.json|node_modules)$/.test(name));
		for (const name of [...own, 'node_modules/.vite']) {
			fs.rmSync(this.path(name), { recursive: true, force: true, maxRetries: 3 });
		}
	}

	async remove() {
		await this.stop();
		fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
	}
}

let requests = 0;

/** Sends a request to a child that runs `answer` from channel.js. */
export function ask(child, request) {
	const id = requests++;
	return new Promise((resolve, reject) => {
		const onExit = () => reject(new Error(`The process ended:\n${child.output}`));
		child.once('close', onExit).on('message', function onMessage(reply) {
			if (reply.id !== id) return;
			child.off('close', onExit).off('message', onMessage);
			if ('error' in reply) reject(new Error(reply.error));
			else resolve(reply.value);
		});
		child.send({ id, request });
	});
}

/** A project with the checkout's dependencies, and the package as if it were installed. */
export function createProject(...sources) {
	const devDependencies = { svelte: '*', 'svelte-origin': '*' };
	const { root } = scratch({ 'package.json': JSON.stringify({ type: 'module', devDependencies }) });
	// People's folders have such names.
	const renamed = `${root} é`;
	fs.renameSync(root, renamed);
	return new Project(renamed, ...sources);
}
