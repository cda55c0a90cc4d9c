// What is assumed of Storybook 10. Its Vite plugin ends each compiled component with the line
// `;Name.__docgen = <JSON>`, from which the controls are made. It reads the file on disk, so it
// cannot see the props that macros give. If a release does otherwise, nothing here has an effect.
import type { ResolvedConfig } from 'vite';
import { messageOf } from '../compiler/diagnostic.js';
import { resolverWithVite } from '../declarations/vite-resolver.js';
import type { ResolverOptions } from '../options.js';
import { ADDON } from './addon.js';
import type { Prop, PropType } from './model.js';
import type { PropReader } from './props.js';

const PLUGIN = 'storybook:svelte-docgen-plugin';
/** Storybook 11 has this one, and as a rule not the other. */
const LATER_PLUGIN = 'storybook:svelte-csf';
/** What it shows for any call, even a bare `$bindable()`. */
const UNKNOWN_DEFAULT = '...';
const LAST_LINE = /(?<=\n;[^\s.]+\.__docgen = )\{.*\}$/;

interface DocProp {
	name: string;
	description?: string;
	keywords: { name: 'required' }[];
	type?: PropType;
	defaultValue?: string;
}

/** If this is Storybook's build, adds the props of origins to what it knows of each component. */
export function extendDocgen(config: ResolvedConfig, options: ResolverOptions): void {
	const [plugin, later, addon] = [PLUGIN, LATER_PLUGIN, ADDON].map((name) =>
		config.plugins.find((each) => each.name === name)
	);
	if (!plugin && later && !addon) {
		config.logger.warnOnce(
			`[svelte-origin] The props of origins get no controls until '${ADDON}' is among the "addons" in .storybook/main.`
		);
	}
	if (!plugin?.transform) return;
	const hook =
		typeof plugin.transform === 'function' ? { handler: plugin.transform } : plugin.transform;
	let reader: Promise<PropReader> | undefined;

	async function complete(code: string, filename: string): Promise<string> {
		const found = LAST_LINE.exec(code);
		if (!found) return code;
		reader ??= import('./props.js').then(
			({ PropReader }) => new PropReader(resolverWithVite(config, options))
		);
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
function merge(own: DocProp[], all: Prop[]): DocProp[] {
	const merged = new Map(own.map((prop) => [prop.name, prop]));
	for (const { name, description, isRequired, type, defaultValue: fallback } of all) {
		const known = merged.get(name);
		const found = known?.defaultValue;
		const defaultValue = found === UNKNOWN_DEFAULT ? (fallback ?? found) : (found ?? fallback);
		const keywords: DocProp['keywords'] = isRequired ? [{ name: 'required' }] : [];
		merged.set(name, { ...known, name, description, keywords, type, defaultValue });
	}
	return [...merged.values()];
}
