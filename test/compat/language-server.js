// Drives the Svelte language server over LSP, as an editor does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { userEnvironment } from '../support/pack.js';

export class Editor {
	#project;
	#server;
	#connection;

	/** `project` has svelte-language-server installed. The server watches the files by itself. */
	static async start(project) {
		const editor = new Editor(project);
		const uri = pathToFileURL(project.root).href;
		await editor.#connection.sendRequest('initialize', {
			processId: process.pid,
			rootUri: uri,
			workspaceFolders: [{ uri, name: 'app' }],
			capabilities: { textDocument: { diagnostic: {}, definition: { linkSupport: true } } }
		});
		await editor.#connection.sendNotification('initialized', {});
		return editor;
	}

	constructor(project) {
		const require = createRequire(project.path('package.json'));
		const { createProtocolConnection } = require('vscode-languageserver-protocol/node');
		const script = project.path('node_modules/svelte-language-server/bin/server.js');
		this.#project = project;
		this.#server = spawn(process.execPath, [script, '--stdio'], {
			cwd: project.root,
			env: userEnvironment(project.root),
			stdio: ['pipe', 'pipe', 'ignore']
		});
		this.#connection = createProtocolConnection(this.#server.stdout, this.#server.stdin);
		this.#connection.listen();
	}

	#uri = (file) => pathToFileURL(this.#project.path(file)).href;
	#file = (uri) => relative(this.#project.root, fileURLToPath(uri)).replaceAll('\\', '/');

	open(file) {
		const text = this.#project.read(file);
		return this.#connection.sendNotification('textDocument/didOpen', {
			textDocument: { uri: this.#uri(file), languageId: 'svelte', version: 1, text }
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

	async renamedFiles(file, place) {
		const { changes } = await this.#ask('rename', file, place, { newName: 'renamed' });
		return Object.keys(changes).map(this.#file).sort();
	}

	async stop() {
		this.#connection.dispose();
		if (this.#server.kill()) await once(this.#server, 'exit');
	}
}
