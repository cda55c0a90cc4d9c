import { spawnSync } from 'node:child_process';
import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	realpathSync,
	rmSync,
	symlinkSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { userEnvironment } from '../../support/pack.js';
import { checkout, copy, copyPackage, writeFiles } from '../../support/scratch.js';

export const tsconfig = (options = {}) =>
	JSON.stringify({
		compilerOptions: {
			strict: true,
			target: 'esnext',
			module: 'esnext',
			moduleResolution: 'bundler',
			verbatimModuleSyntax: true,
			skipLibCheck: true,
			allowJs: true,
			checkJs: true,
			noEmit: true,
			types: ['svelte', 'svelte-origin/globals'],
			...options
		},
		include: ['src']
	});

export const PREPROCESSED = `import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
export default { preprocess: [svelteOriginPreprocess()] };`;

const INSTALLED = 'node_modules/svelte-origin';

/** A project outside the checkout, which can import only the packages that it is given. */
export class TypedProject {
	/** Spares each hover the parsing of every library. */
	#parsed;

	constructor(root = realpathSync(mkdtempSync(join(tmpdir(), 'svelte-origin types-')))) {
		this.root = root;
	}

	/** With Svelte and this package, set up as the manual says. */
	static create(files = {}) {
		return new TypedProject().link('svelte', 'svelte-origin').write({
			'package.json': '{ "type": "module" }',
			'tsconfig.json': tsconfig(),
			'svelte.config.js': PREPROCESSED,
			...files
		});
	}

	path(name) {
		return join(this.root, name);
	}

	link(...packages) {
		for (const name of packages) {
			if (name === 'svelte-origin') this.#install();
			else this.#link(`node_modules/${name}`, `node_modules/${name}`);
		}
		return this;
	}

	#link(target, name) {
		mkdirSync(dirname(this.path(name)), { recursive: true });
		symlinkSync(join(checkout, target), this.path(name), 'junction');
	}

	#install() {
		copyPackage(this.path(INSTALLED));
		this.#link('node_modules', `${INSTALLED}/node_modules`);
	}

	copy(folder, to = '.') {
		copy(folder, this.path(to));
		return this;
	}

	write(files) {
		writeFiles(this.root, files);
		return this;
	}

	read(name) {
		return readFileSync(this.path(name), 'utf8');
	}

	/** The bytes of every file under a folder, as Latin-1 text, by relative path. */
	snapshot(folder) {
		const entries = readdirSync(this.path(folder), { recursive: true, withFileTypes: true });
		return Object.fromEntries(
			entries
				.filter((entry) => entry.isFile())
				.map((entry) => join(entry.parentPath, entry.name))
				.sort()
				.map((file) => [
					relative(this.path(folder), file).replaceAll(sep, '/'),
					readFileSync(file, 'latin1')
				])
		);
	}

	/** Runs a script, given by its path in the checkout. */
	node(script, ...args) {
		const options = { cwd: this.root, env: userEnvironment(this.root), encoding: 'utf8' };
		const command = [resolve(checkout, script), ...args];
		// By name, since a project may bring a newer Node.
		const { status, stdout, stderr } = spawnSync('node', command, options);
		return { status, stdout, stderr };
	}

	cli(...args) {
		const installed = this.path(`${INSTALLED}/dist/cli.js`);
		return this.node(existsSync(installed) ? installed : 'dist/cli.js', ...args);
	}

	/** Runs the project's own svelte-check, or else the checkout's. */
	svelteCheck(...flags) {
		const script = 'node_modules/svelte-check/bin/svelte-check';
		const checker = existsSync(this.path(script)) ? this.path(script) : script;
		return this.node(checker, '--output', 'machine', ...flags);
	}

	/** What svelte-check gets wrong: a line marked ERR must have a report, and no other may. */
	wrongVerdicts(...flags) {
		const { stdout, stderr } = this.svelteCheck(...flags);
		if (!stdout.includes('COMPLETED')) throw new Error(stdout + stderr);

		const reports = [...stdout.matchAll(/^\d+ (?:ERROR|WARNING) (".*?") (\d+):\d+ (.*)$/gm)].map(
			([, file, line, text]) => [`${JSON.parse(file).replaceAll(sep, '/')}:${line}`, text]
		);
		const marked = Object.entries(this.snapshot('src')).flatMap(([name, text]) =>
			text
				.split('\n')
				.flatMap((line, index) => (/\bERR\b/.test(line) ? `src/${name}:${index + 1}` : []))
		);
		if (marked.length === 0) throw new Error('No line is marked, so `any` would pass.');
		return [
			...reports.filter(([place]) => !marked.includes(place)).map((report) => report.join(' ')),
			...marked.filter((place) => !new Map(reports).has(place)).map((place) => `${place} missed`)
		];
	}

	/** The documentation that an editor shows for the last name in `code`. */
	async hover(code) {
		return (await this.quickInfo(code)).comment;
	}

	/** All that an editor shows for the last name in `code`. */
	async quickInfo(code) {
		const { default: ts } = await import('typescript');
		const file = this.write({ 'src/hover.ts': code }).path('src/hover.ts').replaceAll(sep, '/');
		const { options } = ts.parseJsonConfigFileContent(
			JSON.parse(this.read('tsconfig.json')),
			ts.sys,
			this.root,
			undefined,
			this.path('tsconfig.json')
		);
		const service = ts.createLanguageService(
			{
				...ts.sys,
				useCaseSensitiveFileNames: () => true,
				getCompilationSettings: () => options,
				getScriptFileNames: () => [file],
				getScriptVersion: (name) => ts.sys.readFile(name) ?? '',
				getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
				getDefaultLibFileName: ts.getDefaultLibFilePath
			},
			(this.#parsed ??= ts.createDocumentRegistry(true))
		);
		const info = service.getQuickInfoAtPosition(file, code.search(/\w+\W*$/));
		rmSync(file);
		return {
			signature: ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' '),
			comment: ts.displayPartsToString(info?.documentation)
		};
	}

	remove() {
		rmSync(this.root, { recursive: true, force: true });
	}
}
