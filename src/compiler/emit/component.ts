// `$origin.component` and `$origin.for`.
import type { ComponentProps, PropsCall } from '../analyse/component.js';
import type { PropAccess } from '../analyse/holder.js';
import type { Plan } from '../analyse/shaped.js';
import { nameOf, type Call } from '../ast.js';
import { slotKey } from '../format.js';
import type { Emitter } from './emitter.js';
import { accessors, declareProps, readProp, restValue, unclaimed } from './props-declaration.js';
import type { Declared, DeclaredProp } from './props-declaration.js';
import { access, key, object } from './text.js';

export function emitComponentProps({ calls, own }: ComponentProps, plan: Plan, emitter: Emitter) {
	const needsRest = calls.some(
		({ macro, call }) => macro === 'for' || plan.withAttachments.has(call)
	);
	const declared = declareProps(own, needsRest, plan, emitter);
	for (const call of calls) emitCall(call, declared, plan, emitter);
	for (const access of plan.accesses) emitAccess(access, emitter);
}

function emitCall(
	{ macro, call, tag }: PropsCall,
	declared: Declared,
	plan: Plan,
	emitter: Emitter
) {
	const { editor } = emitter;
	if (tag !== undefined) return editor.rewrite(call, [], [unclaimed(declared, emitter)]);
	const shape = plan.shapes.get(call.start)!;
	if (!shape.complete) return emitUnknownShape(macro, call, declared, emitter);

	const props = shape.props.map(({ name, bindable }) => ({
		...declared.props.get(name)!,
		bindable
	}));
	if (macro === 'for') {
		const args = `${accessors(props, emitter)}, ${restValue(declared)}`;
		return editor.rewrite(call, [], [`${emitter.helper('__attrsFor')}(${args})`]);
	}
	const slots = props.map((prop) => `${key(slotKey(prop.name))}: ${slot(prop, emitter)}`);
	if (plan.withAttachments.has(call)) {
		slots.push(`$given: () => ${emitter.helper('__given')}(${declared.rest})`);
	}
	editor.rewrite(call, call.arguments, [`${emitter.helper('__create')}(`, `, ${object(slots)})`]);
}

function emitUnknownShape(
	macro: PropsCall['macro'],
	call: Call,
	declared: Declared,
	emitter: Emitter
) {
	const rest = restValue(declared);
	const close = `, ${accessors([...declared.props.values()], emitter)}, ${rest}, ${declared.claimed})`;
	const texts =
		macro === 'component'
			? [`${emitter.helper('__component')}(`, close]
			: [`${emitter.helper('__attrsFor')}(${emitter.helper('__claim')}(`, `${close}, ${rest})`];
	emitter.editor.rewrite(call, call.arguments, texts);
}

/** In a component every slot is a box. */
function emitAccess({ props, member }: PropAccess, emitter: Emitter): void {
	const { editor } = emitter;
	editor.replace(props.property.start - 1, props.end, `[${emitter.helper('__slots')}]`);
	editor.replace(
		member.property.start - 1,
		member.end,
		`${access(slotKey(nameOf(member)!))}.value`
	);
}

function slot(prop: DeclaredProp, emitter: Emitter): string {
	const next = emitter.name('value');
	const setter = prop.bindable ? `, (${next}) => { ${prop.variable} = ${next}; }` : '';
	return `${emitter.helper('__live')}(() => ${readProp(prop, emitter)}${setter})`;
}
