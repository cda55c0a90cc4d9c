import { readdir, readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { Plugin } from 'vite';
import type { Listing } from '../src/lib/gallery/listing.js';
import { highlight, layOut } from './render.js';

const PREFIX = 'listings:';

/** Origins first, then what uses them. */
const rank = (name: string) =>
	[/\.svelte\.ts$/, /\.ts$/, /^(?!Demo\.).*\.svelte$/, /^Demo\.svelte$/].findIndex((kind) =>
		kind.test(name)
	);

/**
 * Serves `listings:<example>`: each file in that example's folder, as written and as compiled.
 * List it straight after svelte-origin, so that it sees the very code that Svelte is given.
 */
export function listings(folder: string): Plugin {
	const compiled = new Map<string, string>();
	let examples: string;

	async function list(file: string): Promise<Listing> {
		const name = posix.basename(file);
		const source = await readFile(file, 'utf8');
		const output = compiled.get(file) ?? source;
		return {
			name,
			source: await highlight(source, name),
			compiled: output === source ? undefined : await highlight(await layOut(output, file), name)
		};
	}

	return {
		name: 'listings',
		enforce: 'pre',

		configResolved({ root }) {
			examples = `${posix.join(root, folder)}/`;
		},

		transform: {
			order: 'pre',
			handler(code, id) {
				if (id.startsWith(examples)) compiled.set(id, code);
			}
		},

		resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),

		async load(id) {
			if (!id.startsWith(`\0${PREFIX}`)) return;
			const example = examples + id.slice(PREFIX.length + 1);
			const files = (await readdir(example))
				.filter((name) => rank(name) !== -1)
				.sort((a, b) => rank(a) - rank(b))
				.map((name) => `${example}/${name}`);

			// This sends each file through the `transform` above, unless it has been there already.
			for (const file of files) {
				if (this.environment.mode === 'dev') await this.environment.transformRequest(file);
				else await this.load({ id: file });
			}
			return `export default ${JSON.stringify(await Promise.all(files.map(list)))};`;
		},

		// An origin's props appear in the output of other examples too, so any edit renews them all.
		hotUpdate({ file, modules }) {
			if (!file.startsWith(examples)) return;
			const known = [...this.environment.moduleGraph.idToModuleMap.values()];
			return [...modules, ...known.filter(({ id }) => id?.startsWith(`\0${PREFIX}`))];
		}
	};
}
