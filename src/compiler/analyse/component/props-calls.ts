// The macros that read a component's props.
import { ancestors, inMarkup, isFunction, literalText, type Call, type Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import type { Context, Macro } from '../names/macros.js';
import { findOwnProps, type OwnProps } from './own-props.js';

export interface PropsCall {
	macro: 'component' | 'for';
	call: Call;
	/** For `$origin.for('tag')`. */
	tag: string | undefined;
}

export interface ComponentProps {
	calls: PropsCall[];
	own: OwnProps | undefined;
}

const STATEMENTS = new Set([
	'VariableDeclaration',
	'ExpressionStatement',
	'ExportNamedDeclaration'
]);

export function analyseComponentProps(context: Context): ComponentProps | undefined {
	const calls: PropsCall[] = [];
	for (const macro of context.macros.values()) {
		const { name, call } = macro;
		if (name !== 'component' && name !== 'for') continue;
		checkPlacement(macro, context);
		const tag = name === 'for' ? literalText(call.arguments[0]!) : undefined;
		calls.push({ macro: name, call, tag });
	}
	calls.sort((a, b) => a.call.start - b.call.start);
	return calls[0] && { calls, own: findOwnProps(calls[0].call, context) };
}

function checkPlacement({ spelling, call }: Macro, { scan, macros }: Context): void {
	const path = ancestors(call);
	if (path.at(-1) !== scan.instance.node && !inMarkup(call)) {
		fail(scan.file, call, errors.outside_component(spelling));
	}
	const deferred = (node: Node) =>
		isFunction(node) ||
		node.type === 'ClassBody' ||
		['origin', 'props'].includes(macros.get(node)?.name ?? '');
	if (!STATEMENTS.has(path.at(-2)!.type) || path.some(deferred)) {
		fail(scan.file, call, errors.not_top_level(spelling));
	}
}
