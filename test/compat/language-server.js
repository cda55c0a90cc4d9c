// Drives a language server over LSP, as an editor does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { userEnvironment } from '../support/pack.js';

const SVELTE = { command: ['node_modules/svelte-language-server/bin/server.js'] };

export class Editor {
	#project;
	#server;
	#connection;

	/**
	 * `project` has the server installed, by default Svelte's, which watches the files by itself.
	 * `command` is a script and its arguments.
	 */
	static async start(project, { command, initializationOptions } = SVELTE) {
		const editor = new Editor(project, command);
		const uri = pathToFileURL(project.root).href;
		await editor.#connection.sendRequest('initialize', {
			processId: process.pid,
			rootUri: uri,
			workspaceFolders: [{ uri, name: 'app' }],
			initializationOptions,
			capabilities: { textDocument: { diagnostic: {}, definition: { linkSupport: true } } }
		});
		await editor.#connection.sendNotification('initialized', {});
		return editor;
	}

	constructor(project, command) {
		const require = createRequire(project.path('package.json'));
		const { createProtocolConnection } = require('vscode-languageserver-protocol/node');
		this.#project = project;
		this.#server = spawn(process.execPath, [...command, '--stdio'], {
			cwd: project.root,
			env: userEnvironment(project.root),
			stdio: ['pipe', 'pipe', 'ignore']
		});
		this.#connection = createProtocolConnection(this.#server.stdout, this.#server.stdin);
		// A server may wait for an answer to what it asks of the editor.
		this.#connection.onRequest(() => null);
		this.#connection.listen();
	}

	#uri = (file) => pathToFileURL(this.#project.path(file)).href;
	#file = (uri) => relative(this.#project.root, fileURLToPath(uri)).replaceAll('\\', '/');
	#place = (uri, { start }) => `${this.#file(uri)}:${start.line + 1}:${start.character + 1}`;

	open(file) {
		const text = this.#project.read(file);
		const languageId = file.endsWith('.ts') ? 'typescript' : 'svelte';
		return this.#connection.sendNotification('textDocument/didOpen', {
			textDocument: { uri: this.#uri(file), languageId, version: 1, text }
		});
	}

	/** Asks about the place in a file that `place` quotes, at its `|`. */
	#ask(method, file, place, more) {
		const text = this.#project.read(file);
		const start = text.indexOf(place.replace('|', ''));
		if (start < 0) throw new Error(`${file} does not contain ${place}`);
		const lines = text.slice(0, start + place.indexOf('|')).split('\n');
		return this.#connection.sendRequest(`textDocument/${method}`, {
			textDocument: { uri: this.#uri(file) },
			position: { line: lines.length - 1, character: lines.at(-1).length },
			...more
		});
	}

	/** The lines that have an error or a warning. */
	async faultyLines(file) {
		const { items } = await this.#connection.sendRequest('textDocument/diagnostic', {
			textDocument: { uri: this.#uri(file) }
		});
		const lines = this.#project.read(file).split('\n');
		const faults = items.filter(({ severity }) => severity <= 2);
		const numbers = new Set(faults.map(({ range }) => range.start.line));
		return lines.filter((_, number) => numbers.has(number));
	}

	async hover(file, place) {
		const { contents } = await this.#ask('hover', file, place);
		return contents.value ?? contents;
	}

	async completions(file, place) {
		const { items } = await this.#ask('completion', file, place);
		return items.map(({ label }) => label);
	}

	async definitionFiles(file, place) {
		const links = await this.#ask('definition', file, place);
		return [...new Set(links.map(({ targetUri }) => this.#file(targetUri)))];
	}

	async definitions(file, place) {
		const links = await this.#ask('definition', file, place);
		return links.map((link) => this.#place(link.targetUri, link.targetSelectionRange));
	}

	async references(file, place) {
		const found = await this.#ask('references', file, place, {
			context: { includeDeclaration: true }
		});
		return [...new Set(found.map(({ uri, range }) => this.#place(uri, range)))].sort();
	}

	async #rename(file, place) {
		const { changes } = await this.#ask('rename', file, place, { newName: 'renamed' });
		return Object.entries(changes);
	}

	async renamedFiles(file, place) {
		return (await this.#rename(file, place)).map(([uri]) => this.#file(uri)).sort();
	}

	async renamedPlaces(file, place) {
		const places = (await this.#rename(file, place)).flatMap(([uri, edits]) =>
			edits.map(({ range }) => this.#place(uri, range))
		);
		return [...new Set(places)].sort();
	}

	async stop() {
		this.#connection.dispose();
		// A server that starts another ends it when its input ends.
		this.#server.stdin.end();
		if (this.#server.kill()) await once(this.#server, 'exit');
	}
}
