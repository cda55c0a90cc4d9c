import type { Schema, SchemaEntry } from '../analyse/model.js';
import { isPrimitive, type FunctionNode, type Node } from '../ast.js';
import { alias } from './alias.js';
import type { Emitter } from './emitter.js';
import { dataKey, guard, keyRange } from './text.js';

/** A schema in a definition that has no parents stays a bare object literal. */
export function emitSchema({ call, literal, entries, inline }: Schema, emitter: Emitter): void {
	const { editor } = emitter;
	const [parents] = call.arguments.slice(0, -1);
	const open = () => `${emitter.helper('__schema')}(`;
	if (parents) editor.rewrite(call, [parents, literal], [open(), ', ', ')']);
	else editor.rewrite(call, [literal], inline ? ['', ''] : [`${open()}[], `, ')']);
	for (const entry of entries) emitEntry(entry, emitter);
}

function emitEntry({ property, name, bindable, value }: SchemaEntry, emitter: Emitter): void {
	const { editor, source } = emitter;
	const [open, close] = value ? thunk(value, emitter) : ['', ''];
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

/** Any default but a primitive becomes a function, which the runtime calls for each instance. */
function thunk(value: Node, emitter: Emitter): [string, string] {
	if (isPrimitive(value)) return ['', ''];
	const computed = emitter.helper('__computed');
	if (emitter.analysis.regions.byNode.get(value)?.usesThis) {
		const [open, close] = alias(value, emitter);
		return [`${computed}(function () { return (${open}`, `${close}); })`];
	}
	const [open, close] = guard(value, emitter.source);
	return [`${computed}(() => ${open}`, `${close})`];
}
