// `$origin.component` and `$origin.for`.
import type { PropsCall } from '../analyse/component/props-calls.js';
import type { ComponentPlan, Plan } from '../analyse/plan/index.js';
import type { PropAccess } from '../analyse/plan/instance-variable.js';
import type { Shape } from '../analyse/plan/shape.js';
import { isChain, nameOf, unwrap, type Call } from '../ast.js';
import { slotKey } from '../format.js';
import { emitCustomElement } from './custom-element.js';
import type { Emitter } from './emitter.js';
import { emitMutation } from './mutation.js';
import { accessors, slotFor, type DeclaredProp } from './prop-cells.js';
import { declareProps, restValue, unclaimed, type Declared } from './props-declaration.js';
import { access, key, object } from './text.js';
import { quietBinding } from './warnings.js';

export function emitComponent(
	plan: ComponentPlan,
	{ shapes, staleReads }: Plan,
	emitter: Emitter
): void {
	const declared = declareProps(plan, staleReads, emitter);
	for (const each of plan.calls) {
		const { macro, call, tag } = each;
		if (tag !== undefined) {
			emitter.editor.rewrite(call, [], [unclaimed(declared, emitter)]);
			continue;
		}
		const shape = shapes.get(call.start)!;
		const props = shape.props.map(({ name }) => declared.props.get(name)!);
		if (!shape.complete) emitUnknownShape(each, shape, declared, emitter);
		else if (macro === 'for') emitFor(call, props, shape, declared, emitter);
		else {
			const rest = plan.withAttachments.has(call) ? declared.rest : undefined;
			emitInstance(call, props, shape, rest, emitter);
		}
	}
	for (const access of plan.accesses) {
		emitAccess(access, emitter);
		quietBinding(access, emitter);
	}
	for (const mutation of plan.mutations) {
		emitMutation(mutation, declared.props.get(mutation.prop)!.variable, emitter);
	}
	if (plan.customElement)
		emitCustomElement(plan.customElement, [...declared.props.values()], emitter);
}

const useOf = ({ users }: DeclaredProp, call: Call) => users.find((user) => user.call === call)!;

/** `rest` is given if the instance needs the attachments in it. */
function emitInstance(
	call: Call,
	props: DeclaredProp[],
	{ varying }: Shape,
	rest: string | undefined,
	emitter: Emitter
) {
	const slots = props.map(
		(prop) => `${key(slotKey(prop.name))}: ${slotFor(prop, useOf(prop, call), emitter)}`
	);
	if (rest) slots.push(`$given: () => ${emitter.helper('__given')}(${rest})`);
	if (varying.length) slots.push('$varies: true');
	emitAround(call, `${emitter.helper('__fromProps')}(`, object(slots), emitter);
}

/** Puts `added` between the origin and the arguments for its constructor. */
function emitAround(call: Call, open: string, added: string, { editor }: Emitter): void {
	const [afterOrigin, ...others] = [...call.arguments.slice(1).map(() => ', '), ')'];
	editor.rewrite(call, call.arguments, [open, `, ${added}${afterOrigin}`, ...others]);
}

function emitFor(
	call: Call,
	props: DeclaredProp[],
	{ varying }: Shape,
	declared: Declared,
	emitter: Emitter
): void {
	const named = accessors(props, (prop) => useOf(prop, call).bindable, emitter);
	const open = `${emitter.helper('__attrsFor')}(${named}, ${restValue(declared)}`;
	// Development compares these props with the origin's, if the call merely names that.
	const factory = unwrap(call.arguments[0]!);
	const isNamed = isChain(
		factory.type === 'CallExpression' && !factory.arguments.length ? factory.callee : factory
	);
	if (isNamed && !varying.length)
		emitter.editor.rewrite(call, call.arguments, [`${open}, () => `, ')']);
	else emitter.editor.rewrite(call, [], [`${open})`]);
}

function emitUnknownShape(
	{ macro, call }: PropsCall,
	shape: Shape,
	declared: Declared,
	emitter: Emitter
): void {
	const rest = restValue(declared);
	const named = accessors(
		[...declared.props.values()],
		// A setter would let any code write the prop of a definition.
		(prop) => prop.access === 'bindable' || (shape.isClass && !!useOf(prop, call)?.writes),
		emitter
	);
	const added = `${named}, ${rest}, ${declared.claimed}`;
	if (macro === 'component') {
		return emitAround(call, `${emitter.helper('__component')}(`, added, emitter);
	}
	const open = `${emitter.helper('__attrsFor')}(${emitter.helper('__claim')}(`;
	emitAround(call, open, `${added}), ${rest}`, emitter);
}

/** In a component every slot is a box. */
function emitAccess({ props, member }: PropAccess, emitter: Emitter): void {
	const { editor } = emitter;
	const slot = access(slotKey(nameOf(member)!));
	editor.replace(props.property.start - 1, props.end, `[${emitter.helper('__slots')}]`);
	editor.replace(member.property.start - 1, member.end, `${slot}.value`);
}
