import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { run, userEnvironment } from '../../support/pack.js';
import { checkout, scratch } from '../../support/scratch.js';

/** A temporary copy of the playground, laid out as in a fresh checkout: it has no caches. */
export class Playground {
	#project = scratch();
	#root = this.#project.root;
	#folder = join(this.#root, 'playground');
	#server;
	/** All that the server has printed. */
	output = '';

	constructor() {
		// The playground finds the package as its own ancestor, and not in node_modules.
		const installed = join(this.#root, 'node_modules/svelte-origin');
		for (const name of fs.readdirSync(installed)) {
			fs.renameSync(join(installed, name), join(this.#root, name));
		}
		fs.rmdirSync(installed);
		fs.cpSync(join(checkout, 'playground'), this.#folder, {
			recursive: true,
			filter: (path) => basename(path) !== '.svelte-kit'
		});
		// Pages that try what the gallery has no need to show.
		fs.cpSync(join(import.meta.dirname, '../fixtures/routes'), join(this.#folder, 'src/routes'), {
			recursive: true
		});
	}

	/** The folder of the examples, or a path in it. */
	path = (...parts) => join(this.#folder, 'src/lib/examples', ...parts);
	read = (file) => fs.readFileSync(this.path(file), 'utf8');

	edit(file, from, to) {
		const text = this.read(file);
		if (!text.includes(from)) throw new Error(`${file} does not contain ${from}`);
		fs.writeFileSync(
			this.path(file),
			text.replace(from, () => to)
		);
	}

	build = () => run(this.#folder, 'vite', 'build');

	/** Runs `vite dev` or `vite preview` on a free port, and resolves to its address. */
	serve(command) {
		const vite = join(checkout, 'node_modules/vite/bin/vite.js');
		const args = [vite, command, '--host', '127.0.0.1', '--port', '0'];
		const env = userEnvironment(this.#root);
		const server = (this.#server = spawn(process.execPath, args, { cwd: this.#folder, env }));
		return new Promise((resolve, reject) => {
			for (const stream of [server.stdout, server.stderr]) {
				stream.on('data', (data) => {
					this.output += data;
					const address = /(http:\S+)\/\s/.exec(this.output)?.[1];
					if (address) resolve(address);
				});
			}
			server.on('close', () => reject(new Error(`vite ${command} ended:\n${this.output}`)));
		});
	}

	async remove() {
		if (this.#server?.kill()) await once(this.#server, 'exit');
		this.#project.remove();
	}
}
