// Runs ES modules in memory, with no bundler. Node needs `--experimental-vm-modules` for it.
import { isBuiltin } from 'node:module';
import vm from 'node:vm';

/** A graph of modules that shares no state with any other. */
export class Modules {
	#modules = new Map();
	#linking = Promise.resolve();
	#host;

	/** `host` has `resolve(specifier, importer)`, which gives a file, and `load(file)`, its code. */
	constructor(host) {
		this.#host = host;
	}

	/** Resolves to the module's exports. */
	async import(specifier, importer) {
		const module = await this.#find(specifier, importer);
		const link = () =>
			module.status === 'unlinked' &&
			module.link((name, { identifier }) => this.#find(name, identifier));
		// Node cannot link two graphs at once if they share a module.
		await (this.#linking = this.#linking.then(link, link));
		await module.evaluate();
		return module.namespace;
	}

	#find(specifier, importer) {
		const file = isBuiltin(specifier) ? specifier : this.#host.resolve(specifier, importer);
		if (!this.#modules.has(file)) this.#modules.set(file, this.#create(file));
		return this.#modules.get(file);
	}

	async #create(file) {
		if (isBuiltin(file)) {
			const exports = await import(file);
			return new vm.SyntheticModule(Object.keys(exports), function () {
				for (const [name, value] of Object.entries(exports)) this.setExport(name, value);
			});
		}
		return new vm.SourceTextModule(await this.#host.load(file), {
			identifier: file,
			importModuleDynamically: (specifier) => this.import(specifier, file)
		});
	}
}
