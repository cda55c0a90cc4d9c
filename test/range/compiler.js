// The compiler of one release. Compiling is most of the work of a run, so results are kept on disk.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CACHE } from './releases.js';

const KEPT = 12_000;

/** Svelte's own module. As CommonJS it is one file, which loads quickly. */
export const compilerOf = ({ folder }) =>
	createRequire(join(folder, 'package.json'))('svelte/compiler');

export class Compiler {
	#release;
	#file;
	#results;
	#grew = false;

	constructor(release) {
		this.#release = release;
		this.#file = join(CACHE, `compiled-${release.version}.json`);
		this.#results = new Map(
			fs.existsSync(this.#file) ? JSON.parse(fs.readFileSync(this.#file, 'utf8')) : []
		);
	}

	/** Gives `{ code, warnings }`. */
	compile(filename, source, { side, development = false, async = false }) {
		const options = { filename, generate: side, dev: development };
		if (async) options.experimental = { async };
		const key = createHash('sha1').update(JSON.stringify(options)).update(source).digest('base64');
		const result = this.#results.get(key) ?? this.#compile(source, options);
		// The last to be used is the last to be dropped.
		this.#results.delete(key);
		this.#results.set(key, result);
		return result;
	}

	#compile(source, options) {
		const { compile, compileModule } = compilerOf(this.#release);
		const isComponent = options.filename.endsWith('.svelte');
		const { js, warnings } = (isComponent ? compile : compileModule)(source, options);
		this.#grew = true;
		return { code: js.code, warnings: warnings.map(({ code, message }) => `${code}: ${message}`) };
	}

	save() {
		if (!this.#grew) return;
		const draft = `${this.#file}.${process.pid}`;
		fs.mkdirSync(CACHE, { recursive: true });
		fs.writeFileSync(draft, JSON.stringify([...this.#results].slice(-KEPT)));
		fs.renameSync(draft, this.#file);
	}
}
