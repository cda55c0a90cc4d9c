// Turns the properties of a definition into the members of a class, where they stand.
import { initialValueOf } from '../analyse/definitions/field-order.js';
import type { Definition, Member } from '../analyse/definitions/model.js';
import { runeOf } from '../analyse/names/runes.js';
import { unwrap, type Call, type FunctionNode } from '../ast.js';
import { alias } from './alias.js';
import { unwrapDerived } from './derived.js';
import type { Text } from './editor.js';
import type { Emitter } from './emitter.js';
import { commaAfter, key, keyRange, quote } from './text.js';

/** Returns what must come first in the class. */
export function emitMember(member: Member, definition: Definition, emitter: Emitter): Text[] {
	const { editor, source } = emitter;
	const comma = commaAfter(source, member.property);
	if (comma !== undefined) editor.replace(comma, comma + 1, '');

	switch (member.kind) {
		case 'derived getter':
			emitDerivedGetter(member, definition, emitter);
			break;
		case 'method':
		case 'accessor':
			alias(member.property.value, emitter);
			break;
		case 'function':
			return emitFunction(member, definition, emitter);
		case 'schema':
			emitSchemaMember(member, definition, emitter);
			break;
		default:
			if (!definition.neededByDefaults.has(member)) emitField(member, definition, emitter);
	}
	return [];
}

function emitDerivedGetter(member: Member, definition: Definition, emitter: Emitter): void {
	const { editor } = emitter;
	const { name = 'derived', property, derivedCalls } = member;
	const fn = property.value as FunctionNode;
	const derived = emitter.rune('$derived');
	const cache = `#${emitter.fresh(name)}`;
	const getter = `() { return this.${cache}; }`;
	alias(fn, emitter);
	for (const call of derivedCalls) unwrapDerived(call, emitter);

	if (!definition.readEarly.has(member)) {
		editor.replace(fn.start, fn.body.start, `${getter} ${cache} = ${derived}.by(() => `);
		return editor.wrap(fn, '', ');');
	}
	const compute = `#${emitter.fresh(`compute_${name}`)}`;
	editor.wrap(fn, `${getter} ${compute}`);
	// No higher than it must go: on the server, some releases of Svelte compute a derived at once.
	editor.wrap(definition.firstReader!.property, `${cache} = ${derived}(this.${compute}()); `);
}

/** A field, as in a class. Returns it if it has to come first, because a field above may call it. */
function emitFunction(member: Member, definition: Definition, emitter: Emitter): Text[] {
	const { editor, source } = emitter;
	const { name, property } = member;
	const { value } = property;
	const keyAt = keyRange(source, property);
	const isArrow = unwrap(value).type === 'ArrowFunctionExpression';
	const [open, close] = alias(value, emitter);
	editor.wrap(value, isArrow ? open : '(', isArrow ? close : ').bind(this)');

	if (!definition.readEarly.has(member)) {
		editor.replace(keyAt.end, value.start, ' = ');
		editor.wrap(value, '', ';');
		return [];
	}
	const make = `#${emitter.fresh(`make_${name ?? 'function'}`)}`;
	editor.replace(keyAt.start, value.start, `${make}() { return (`);
	editor.wrap(value, '', '); }');
	const field = () => (name === undefined ? `[${emitter.copy(property.key)}]` : key(name));
	return [() => `${field()} = this.${make}();`];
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
	if (definition.reactiveFields.has(member))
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

/** The initialisers of these fields become functions, so that a default can run one before its turn. */
export function emitFieldsForDefaults(
	definition: Definition,
	className: string,
	emitter: Emitter
): void {
	const { editor } = emitter;
	for (const [member, reads] of definition.neededByDefaults) {
		const { kind, property } = member;
		const name = member.name!;
		const method = `#${emitter.fresh(`initial_${name}`)}`;
		const initialise = `${className}.${method}`;
		const early = `${emitter.helper('__earlyField')}(this, ${quote(name)}, ${initialise})`;
		for (const read of reads) editor.replace(read.start, read.end, early);

		let rune = kind === 'state' ? runeOf(property.value, emitter.analysis.scan) : '';
		if (definition.reactiveFields.has(member)) rune = `${emitter.rune('$state')}.raw`;
		const field = `${key(name)} = ${rune}(${emitter.helper('__initialField')}(this, ${initialise}));`;
		const [open, close] = alias(property.value, emitter);
		const initial = initialValueOf(member)!;
		editor.replace(property.start, initial.start, '');
		editor.replace(initial.end, property.end, '');
		editor.wrap(property, `${field} static ${method}() { return (${open}`, `${close}); }`);
	}
}
