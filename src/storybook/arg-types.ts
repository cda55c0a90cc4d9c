// Props in the forms in which Storybook 11 gives those of a hand-written component.
import type { Prop, PropType } from './model.js';

export interface ArgType {
	name: string;
	description?: string;
	type?: { name: string; value?: unknown; raw?: string; required?: boolean };
	control?: false | { type: string };
	options?: (string | number)[];
	table?: {
		type?: { summary?: string };
		defaultValue?: { summary?: string };
		category?: string;
		jsDocTags?: Record<string, string[]>;
	};
}

const CONTROLS: Record<string, string> = { string: 'text', number: 'number', boolean: 'boolean' };

/** `known` is what Storybook has found, which includes a default in the author's own `$props()`. */
export function argTypeOf(prop: Prop, known?: ArgType): ArgType {
	const { name, description, type, isRequired, isBindable } = prop;
	const tags: Record<string, string[]> = {};
	for (const { name, text } of prop.tags) (tags[name] ??= []).push(text);
	if (isBindable) tags.bindable = [''];
	const summary = known?.table?.defaultValue?.summary ?? prop.defaultValue ?? tags.default?.[0];
	const { category, ...control } = controlOf(name, type);
	return {
		name,
		description,
		...control,
		type: { ...control.type, required: isRequired && summary === undefined },
		table: {
			type: { summary: type.text },
			defaultValue: { summary },
			category: category ?? 'properties',
			...(Object.keys(tags).length > 0 && { jsDocTags: tags })
		}
	};
}

type Control = Pick<ArgType, 'control' | 'options'> & {
	type: NonNullable<ArgType['type']>;
	category?: string;
};

function controlOf(name: string, type: PropType): Control {
	const other = { name: 'other', value: type.text };
	if (/^Snippet(<|$)/.test(type.text)) return { type: other, control: false, category: 'slots' };

	const members = type.kind === 'union' ? type.type : [type];
	if (members.some(({ kind }) => kind === 'function')) {
		return {
			type: type.kind === 'function' ? { name: 'function', raw: type.text } : other,
			control: false,
			category: /^on([A-Z]|[a-z]+$)/.test(name) ? 'events' : undefined
		};
	}
	if (type.kind === 'const') {
		return { type: { name: 'literal', value: type.value }, control: { type: 'object' } };
	}
	const options = members.flatMap((member) => (member.kind === 'const' ? member.value : []));
	// Storybook picks radio buttons or a list by the number of options.
	if (options.length === members.length) return { type: { name: 'enum', value: options }, options };

	const control = type.kind === 'type' ? CONTROLS[type.type] : undefined;
	return { type: control ? { name: type.text } : other, control: { type: control ?? 'object' } };
}

/** The section of Markdown that lists the props for Storybook's manifest. */
export function propsSection(component: string, argTypes: ArgType[]): string {
	const lines = argTypes.flatMap(({ name, description, type, table }) => {
		const key = /^[\w$]+$/.test(name) ? name : JSON.stringify(name);
		const fallback = table?.defaultValue?.summary;
		const member = `${key}${type?.required ? '' : '?'}: ${table?.type?.summary ?? 'unknown'}`;
		const note = table?.jsDocTags?.bindable ? ` // bind:${name}={...}` : '';
		return [
			...(description ? [`  /** ${description} */`] : []),
			`  ${member}${fallback ? ` = ${fallback}` : ''};${note}`
		];
	});
	const head = `export type ${component.replace(/\W/g, '')}Props = {`;
	return ['## Props', '', '```', head, ...lines, '}', '```'].join('\n');
}
