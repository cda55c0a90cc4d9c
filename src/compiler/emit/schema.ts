import type { Schema, SchemaEntry } from '../analyse/definitions/model.js';
import { siteOf } from '../analyse/definitions/site.js';
import { isPrimitive, unwrap, type Call, type FunctionNode, type Node } from '../ast.js';
import { alias } from './alias.js';
import { unwrapDerived } from './derived.js';
import type { Emitter } from './emitter.js';
import { newSite } from './site.js';
import { dataKey, guard, keyRange } from './text.js';

/** A schema in a definition or a class, if it has no parents, stays a bare object literal. */
export function emitSchema(
	{ call, parents, literal, entries }: Schema,
	inline: boolean,
	emitter: Emitter
): void {
	const { editor } = emitter;
	const open = () => `${emitter.helper('__schema')}(`;
	const close = !inline && siteOf(call) === 'one' ? `, ${newSite(emitter)})` : ')';
	if (parents.length) editor.rewrite(call, [call.arguments[0]!, literal], [open(), ', ', close]);
	else editor.rewrite(call, [literal], inline ? ['', ''] : [`${open()}[], `, close]);
	for (const entry of entries) emitEntry(entry, emitter);
}

function emitEntry(entry: SchemaEntry, emitter: Emitter): void {
	const { property, name, bindable, value } = entry;
	const { editor, source } = emitter;
	const [open, close] = value ? emitDefault(value, entry.kind, emitter) : ['', ''];
	const keyAt = keyRange(source, property);

	if (property.shorthand) {
		return editor.wrap(property, `${dataKey(name!)}: ${open}`, close);
	}
	if (name === '__proto__') editor.replace(keyAt.start, keyAt.end, dataKey(name));
	if (property.method) {
		const { async, generator } = value as FunctionNode;
		const keyword = `${async ? 'async ' : ''}function${generator ? '*' : ''} `;
		editor.replace(property.start, keyAt.start, '');
		editor.wrap({ start: keyAt.end, end: property.end }, `: ${open}${keyword}`, close);
	} else if (bindable) {
		const marker = `${emitter.helper('bindable')}(`;
		if (value) editor.rewrite(bindable, [value], [marker + open, `${close})`]);
		else editor.rewrite(bindable, [], [`${marker})`]);
	} else if (open) {
		editor.wrap(value!, open, close);
	}
}

/**
 * Returns the text to put around a default. Any but a primitive becomes a function, which the runtime
 * calls for each instance.
 */
function emitDefault(value: Node, kind: SchemaEntry['kind'], emitter: Emitter): [string, string] {
	if (kind === 'required' || kind === 'optional') {
		const { start, end } = unwrap(value);
		emitter.editor.replace(
			start,
			end,
			kind === 'required' ? emitter.helper('__required') : 'undefined'
		);
		return ['', ''];
	}
	if (kind === 'onchange') {
		const call = unwrap(value) as Call;
		emitter.editor.rewrite(call, call.arguments, [`${emitter.helper('__onchange')}(`, ')']);
		return ['', ''];
	}
	if (isPrimitive(value)) return ['', ''];
	if (kind === 'derived') unwrapDerived(unwrap(value) as Call, emitter);
	const use = emitter.analysis.usingInstance.get(value);
	const helper = use?.reads ? '__computedLate' : '__computed';
	const computed = emitter.helper(kind === 'derived' ? '__following' : helper);
	if (use) {
		const [open, close] = alias(value, emitter, true);
		return [`${computed}(function () { return (${open}`, `${close}); })`];
	}
	const [open, close] = guard(value, emitter.source);
	return [`${computed}(() => ${open}`, `${close})`];
}
