// What is assumed of Storybook 11. A worker asks a chain of providers for the docs of each story
// file's component. Storybook's own reads the file on disk, so it cannot see the props that macros give.
import { resolve } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { messageOf } from '../compiler/diagnostic.js';
import { createResolver, type ResolverOptions } from '../files/resolver.js';
import { argTypeOf, propsSection, type ArgType } from './arg-types.js';
import type { PropReader } from './props.js';

interface Docs {
	name: string;
	/** That of the story file, but for a subcomponent its own. */
	path: string;
	argTypes?: Record<string, ArgType>;
	apiDescription?: string;
	subcomponents?: Record<string, Docs>;
	error?: { name: string; message: string };
}

interface Request {
	/** The story's entry in the index. `componentPath` is the file that the story imports. */
	entry: { componentPath?: string };
	detail?: 'basic' | 'full';
}

export type Provider = (request: Request) => Promise<Docs | undefined>;

export function createDocgenProvider(options?: ResolverOptions): (next: Provider) => Provider {
	let reading: Promise<PropReader> | undefined;
	const reader = () =>
		(reading ??= import('./props.js').then((it) => new it.PropReader(createResolver(options))));

	async function complete(docs: Docs, imported: string | undefined): Promise<Docs> {
		try {
			const isDirect = imported !== undefined && isComponent(imported);
			const file = isDirect ? imported : await (await reader()).componentOf(resolve(docs.path));
			const props = file ? await (await reader()).read(file) : [];
			if (props.length === 0) return docs;
			const argTypes = { ...docs.argTypes };
			for (const prop of props) argTypes[prop.name] = argTypeOf(prop, argTypes[prop.name]);
			const apiDescription = propsSection(docs.name, Object.values(argTypes));
			return { ...docs, argTypes, apiDescription };
		} catch (error) {
			console.warn(`[svelte-origin] The controls of ${docs.path} lack props. ${messageOf(error)}`);
			return docs;
		}
	}

	return (next) => async (request) => {
		const docs = await next(request);
		if (!docs || request.detail === 'basic') return docs;
		const whole = await complete(docs, request.entry.componentPath);
		if (!docs.subcomponents) return whole;
		const subcomponents: Record<string, Docs> = {};
		for (const [name, part] of Object.entries(docs.subcomponents)) {
			subcomponents[name] = isComponent(part.path) ? await complete(part, part.path) : part;
		}
		return { ...whole, subcomponents };
	};
}
