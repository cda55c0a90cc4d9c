import { nameOf, unwrap, type Call } from '../../ast.js';
import type { Scan } from './scan.js';

/** `Object.assign(...)`, which is how an origin gets its statics. */
export function isObjectAssign(call: Call, scan: Scan): boolean {
	const callee = unwrap(call.callee);
	if (callee.type !== 'MemberExpression' || nameOf(callee) !== 'assign') return false;
	const object = unwrap(callee.object);
	return object.type === 'Identifier' && object.name === 'Object' && !scan.bindingOf(object);
}
