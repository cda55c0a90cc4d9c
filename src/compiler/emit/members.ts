// Turns the properties of a definition into the members of a class, where they stand.
import type { Definition, Member } from '../analyse/model.js';
import { runeOf } from '../analyse/macros.js';
import { unwrap, type Call, type FunctionNode } from '../ast.js';
import { alias } from './alias.js';
import type { Emitter } from './emitter.js';
import { commaAfter, key, keyRange } from './text.js';

/** Returns what must come first in the class. */
export function emitMember(member: Member, definition: Definition, emitter: Emitter): string[] {
	const { editor, source } = emitter;
	const comma = commaAfter(source, member.property);
	if (comma !== undefined) editor.replace(comma, comma + 1, '');

	switch (member.kind) {
		case 'derived getter':
			return emitDerivedGetter(member, definition, emitter);
		case 'method':
		case 'accessor':
			alias(member.property.value, emitter);
			break;
		case 'function':
			emitFunction(member, emitter);
			break;
		case 'schema':
			emitSchemaMember(member, definition, emitter);
			break;
		default:
			emitField(member, definition, emitter);
	}
	return [];
}

/** Returns the derived field if it has to come first, because a field above may read the getter. */
function emitDerivedGetter(member: Member, definition: Definition, emitter: Emitter): string[] {
	const { editor, analysis } = emitter;
	const { name = 'derived', property, derivedCalls } = member;
	const fn = property.value as FunctionNode;
	const derived = emitter.rune('$derived');
	const cache = `#${emitter.fresh(name)}`;
	const getter = `() { return this.${cache}; }`;
	alias(fn, emitter);
	for (const call of derivedCalls) {
		const isBy = runeOf(call, analysis.scan) === '$derived.by';
		editor.rewrite(call, call.arguments, ['(', isBy ? ')()' : ')']);
	}

	if (definition.firstEagerRead > property.start) {
		editor.replace(fn.start, fn.body.start, `${getter} ${cache} = ${derived}.by(() => `);
		editor.wrap(fn, '', ');');
		return [];
	}
	const compute = `#${emitter.fresh(`compute_${name}`)}`;
	editor.wrap(fn, `${getter} ${compute}`);
	return [`${cache} = ${derived}(this.${compute}());`];
}

/** A method that calls the function, so that it binds, and can be overridden, like any other. */
function emitFunction({ property }: Member, emitter: Emitter): void {
	const { editor, source } = emitter;
	const { value } = property;
	const args = emitter.name('args');
	const [open, close] = alias(value, emitter);
	const isArrow = unwrap(value).type === 'ArrowFunctionExpression';
	editor.replace(keyRange(source, property).end, value.start, `(...${args}) { return (${open}`);
	editor.wrap(value, '', `${close})${isArrow ? `(...${args})` : `.apply(this, ${args})`}; }`);
}

function emitSchemaMember({ name, property }: Member, { schema }: Definition, emitter: Emitter) {
	const { editor } = emitter;
	const getter =
		name === 'props' ? '' : ` get ${key(name!)}() { return ${emitter.helper('__view')}(this); }`;
	if (schema) {
		editor.rewrite(property, [schema.call], ['static props = ', `;${getter}`]);
	} else {
		editor.replace(property.start, property.value.start, '');
		editor.wrap(property.value, `static props = ${emitter.helper('__schema')}([`, ']);');
	}
}

function emitField(member: Member, definition: Definition, emitter: Emitter): void {
	const { editor, source } = emitter;
	const { kind, name, property } = member;
	const { value } = property;
	const keyAt = keyRange(source, property);

	const initial = kind === 'field' ? value : (unwrap(value) as Call).arguments[0];
	const [open, close] = alias(value, emitter);
	if (open && initial) editor.wrap(initial, open, close);
	if (definition.reactiveFields.has(name!))
		editor.wrap(value, `${emitter.rune('$state')}.raw(`, ')');

	if (property.shorthand) return editor.wrap(value, `${name} = `, ';');
	editor.wrap(value, '', ';');
	if (name !== undefined || kind === 'field') {
		// Svelte compiles a rune only under a key that is not computed.
		if (property.computed && name !== undefined) editor.replace(keyAt.start, keyAt.end, key(name));
		return editor.replace(keyAt.end, value.start, ' = ');
	}

	const field = `#${emitter.fresh('field')}`;
	const next = emitter.name('value');
	editor.wrap(keyAt, 'get ');
	editor.replace(
		keyAt.end,
		value.start,
		() =>
			`() { return this.${field}; } ` +
			`set [${emitter.copy(property.key)}](${next}) { this.${field} = ${next}; } ${field} = `
	);
}
