import { ancestors, isFunction, type Node } from '../../ast.js';
import type { Scan } from './scan.js';

/** Each `await` and `for await` that holds a component up. */
export const findAwaits = ({ keywords, module }: Scan): Node[] =>
	keywords.filter(
		(node) =>
			(node.type === 'AwaitExpression' || node.type === 'ForOfStatement') &&
			!ancestors(node).some((each) => isFunction(each) || each === module.node)
	);

export const firstAwaitInScript = (scan: Scan): Node | undefined =>
	findAwaits(scan).find((node) => ancestors(node).at(-1) === scan.instance.node);
