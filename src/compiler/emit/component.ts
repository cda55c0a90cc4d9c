// `$origin.component` and `$origin.for`.
import type { ComponentProps, PropsCall } from '../analyse/component.js';
import type { Plan } from '../analyse/shaped.js';
import { slotKey } from '../format.js';
import type { Emitter } from './emitter.js';
import { accessors, declareProps, readProp, restValue, unclaimed } from './props-declaration.js';
import type { Declared, DeclaredProp } from './props-declaration.js';
import { key, object } from './text.js';

export function emitComponentProps({ calls, own }: ComponentProps, plan: Plan, emitter: Emitter) {
	const declared = declareProps(own, plan, emitter);
	for (const call of calls) emitCall(call, declared, plan, emitter);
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
	const props = shape.complete
		? shape.props.map(({ name, bindable }) => ({ ...declared.props.get(name)!, bindable }))
		: [...declared.props.values()];
	const callWith = (helper: string, ...args: string[]) =>
		editor.rewrite(call, call.arguments, [`${emitter.helper(helper)}(`, `, ${args.join(', ')})`]);

	if (macro === 'component' && shape.complete) {
		const slots = props.map((prop) => `${key(slotKey(prop.name))}: ${slot(prop, emitter)}`);
		return callWith('__create', object([...slots, `$given: () => ${declared.rest}`]));
	}
	callWith(
		macro === 'component' ? '__component' : '__attrsFor',
		accessors(props, emitter),
		restValue(declared),
		...(shape.complete ? [] : [declared.claimed!])
	);
}

function slot(prop: DeclaredProp, emitter: Emitter): string {
	const next = emitter.name('value');
	const setter = prop.bindable ? `, (${next}) => { ${prop.variable} = ${next}; }` : '';
	return `${emitter.helper('__live')}(() => ${readProp(prop, emitter)}${setter})`;
}
