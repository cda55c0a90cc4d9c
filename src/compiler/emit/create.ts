import type { ObjectExpression, Property, SpreadElement } from 'acorn';
import type { Creation } from '../analyse/creations/index.js';
import type { PropValue } from '../analyse/creations/prop-values.js';
import { constructorArguments } from '../analyse/names/macros.js';
import { nameOf, type Node } from '../ast.js';
import { slotKey } from '../format.js';
import { selfAt } from './alias.js';
import type { Emitter } from './emitter.js';
import { commaAfter, dataKey, guard, keyRange } from './text.js';

const COMPUTED = new Set<PropValue['kind']>(['cached', 'formula', 'awaiting']);

/** The props literal becomes the instance's slots. With spreads it is cut into a list of parts. */
export function emitCreate(creation: Creation, emitter: Emitter): void {
	const { call, literal, merged, inBlock, values } = creation;
	const [factory, argument] = call.arguments as [Node, Node?];
	let open = `${emitter.helper(merged ? '__createFrom' : '__create')}(`;
	let between = ', ';
	let close = ')';

	// These need runes before the instance exists, and the runtime takes them from the factory.
	if ([...values.values()].some(({ kind }) => COMPUTED.has(kind))) {
		open += `${emitter.helper('__withRunes')}(`;
		between = '), ';
	}
	if (inBlock) {
		open += `${emitter.helper('__inBlock')}(`;
		if (argument) between = `)${between}`;
		else close += ')';
	}
	if (merged) between += literal ? '[' : '[{}, ';
	if (emitter.analysis.instanceCalls.has(call)) {
		open = `${emitter.helper('__own')}(${selfAt(call, emitter)}, ${open}`;
		close += ')';
	}

	if (!argument) return emitter.editor.rewrite(call, [factory], [open, close]);
	const args = constructorArguments({ name: 'create', call });
	const texts = [open, between, ...args.map(() => ', '), close];
	if (merged) texts[2] = `]${texts[2]}`;
	emitter.editor.rewrite(call, [factory, literal ?? argument, ...args], texts);
	if (literal) emitLiteral(literal, creation, emitter);
	else emitValue(argument, values.get(argument)!, emitter);
}

function emitLiteral({ properties }: ObjectExpression, creation: Creation, emitter: Emitter): void {
	for (const property of properties) {
		const value = property.type === 'SpreadElement' ? property.argument : property.value;
		emitValue(value, creation.values.get(value)!, emitter);
		if (property.type === 'SpreadElement') emitSpread(property, emitter);
		else emitKey(property, creation, emitter);
	}
}

function emitSpread(spread: SpreadElement, { editor, source }: Emitter): void {
	const comma = commaAfter(source, spread);
	const end = comma === undefined ? spread.end : comma + 1;
	editor.rewrite({ start: spread.start, end }, [spread.argument], ['}, ', ', {']);
}

function emitKey(property: Property, { merged }: Creation, { editor, source }: Emitter): void {
	const name = nameOf(property);
	if (name === undefined) return;
	const slot = merged ? name : slotKey(name);
	if (property.shorthand) return editor.wrap(property, `${dataKey(slot)}: `);
	if (slot === name && name !== '__proto__') return;
	const { start, end } = keyRange(source, property);
	editor.replace(start, end, dataKey(slot));
}

function emitValue(node: Node, value: PropValue, emitter: Emitter): void {
	const { editor, source } = emitter;
	if (value.kind === 'bare') return;
	if (value.kind === 'bound') {
		const target = value.call.arguments[0]!;
		const next = emitter.name('value');
		const setter = () => `, (${next}) => { ${emitter.copy(target)} = ${next}; })`;
		return editor.rewrite(value.call, [target], [`${emitter.helper('__lazy')}(() => `, setter]);
	}
	const [open, close] = guard(node, source);
	const list = 'inputs' in value && value.inputs && `[${value.inputs.join(', ')}]`;
	const inputs = list ? `, ${value.kind === 'awaiting' ? '() => ' : ''}${list}` : '';
	const arrow = value.kind === 'constant' ? '' : '() => ';
	const helper = emitter.helper(value.kind === 'live' ? '__lazy' : `__${value.kind}`);
	editor.wrap(node, `${helper}(${arrow}${open}`, `${close}${inputs})`);
}
