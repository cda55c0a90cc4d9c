// All that is assumed of Storybook. Its Vite plugin ends each compiled component with the line
// `;Name.__docgen = <JSON>`, from which the controls are made. It reads the file on disk, so it
// cannot see the props that macros give. If a release does otherwise, nothing here has an effect.
import type { ResolvedConfig } from 'vite';
import { messageOf } from '../compiler/diagnostic.js';
import type { ResolverOptions } from '../options.js';
import type { PropReader } from './props.js';

const PLUGIN = 'storybook:svelte-docgen-plugin';
const LAST_LINE = /(?<=\n;[^\s.]+\.__docgen = )\{.*\}$/;

export type DocType = { text: string } & (
	| { kind: 'type'; type: string }
	| { kind: 'const'; type: string; value: string | number }
	| { kind: 'union'; type: DocType[] }
	| { kind: 'function' }
);

export interface DocProp {
	name: string;
	description?: string;
	keywords: { name: 'required' }[];
	type?: DocType;
	defaultValue?: string;
}

/** If this is Storybook's build, adds the props of origins to what it knows of each component. */
export function extendDocgen(config: ResolvedConfig, options: ResolverOptions): void {
	const plugin = config.plugins.find(({ name }) => name === PLUGIN);
	if (!plugin?.transform) return;
	const hook =
		typeof plugin.transform === 'function' ? { handler: plugin.transform } : plugin.transform;
	let reader: Promise<PropReader> | undefined;

	async function complete(code: string, filename: string): Promise<string> {
		const found = LAST_LINE.exec(code);
		if (!found) return code;
		reader ??= import('./props.js').then(({ PropReader }) => new PropReader(config, options));
		const props = await (await reader).read(filename);
		if (props.length === 0) return code;
		const docgen: { data: DocProp[] } = JSON.parse(found[0]);
		return (
			code.slice(0, found.index) + JSON.stringify({ ...docgen, data: merge(docgen.data, props) })
		);
	}

	plugin.transform = {
		...hook,
		async handler(source, id, ...rest) {
			const result = await hook.handler.call(this, source, id, ...rest);
			if (typeof result !== 'object' || typeof result?.code !== 'string') return result;
			try {
				return { ...result, code: await complete(result.code, id) };
			} catch (error) {
				this.warn(`[svelte-origin] The controls of ${id} lack props. ${messageOf(error)}`);
				return result;
			}
		}
	};
}

/** Storybook has found the defaults in the author's own `$props()`. */
function merge(own: DocProp[], all: DocProp[]): DocProp[] {
	const merged = new Map(own.map((prop) => [prop.name, prop]));
	for (const prop of all) {
		const known = merged.get(prop.name);
		const defaultValue = prop.defaultValue ?? known?.defaultValue;
		merged.set(prop.name, { ...known, ...prop, defaultValue });
	}
	return [...merged.values()];
}
