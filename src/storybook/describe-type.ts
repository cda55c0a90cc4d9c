import type { Type, TypeChecker } from 'typescript';
import type { DocType } from './docgen.js';

/** A prop's type, in the detail from which Storybook picks a control. */
export function describeType(checker: TypeChecker, declared: Type): DocType {
	const type = checker.getNonNullableType(checker.getBaseConstraintOfType(declared) ?? declared);
	const text = checker.typeToString(type);

	if (type.isStringLiteral() || type.isNumberLiteral()) {
		return { kind: 'const', type: typeof type.value, value: type.value, text };
	}
	if (['string', 'number', 'boolean'].includes(text)) return { kind: 'type', type: text, text };
	if (type.isUnion()) {
		const members = type.types.map((member) => describeType(checker, member));
		const spelled = members.every(({ kind }) => kind === 'const');
		return {
			kind: 'union',
			type: members,
			text: spelled ? members.map(({ text }) => text).join(' | ') : text
		};
	}
	if (type.getCallSignatures().length > 0) return { kind: 'function', text };
	return { kind: 'type', type: checker.isArrayLikeType(type) ? 'array' : 'object', text };
}
