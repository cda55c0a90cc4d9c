import type { Type, TypeChecker } from 'typescript';
import type { PropType } from './model.js';

const SCALARS = ['string', 'number', 'boolean', 'symbol', 'any'];
const BOOLEAN: PropType = { kind: 'type', type: 'boolean', text: 'boolean' };

export function describeType(checker: TypeChecker, declared: Type): PropType {
	const type = checker.getNonNullableType(checker.getBaseConstraintOfType(declared) ?? declared);
	const text = checker.typeToString(type);

	if (type.isStringLiteral() || type.isNumberLiteral()) {
		return { kind: 'const', type: typeof type.value, value: type.value, text };
	}
	if (SCALARS.includes(text)) return { kind: 'type', type: text, text };
	if (type.isUnion()) {
		const members = withBoolean(type.types.map((member) => describeType(checker, member)));
		return { kind: 'union', type: members, text: members.map(({ text }) => text).join(' | ') };
	}
	if (type.getCallSignatures().length > 0) return { kind: 'function', text };
	return { kind: 'type', type: checker.isArrayLikeType(type) ? 'array' : 'object', text };
}

/** In a union, TypeScript keeps `boolean` as its two values. */
function withBoolean(members: PropType[]): PropType[] {
	const [first, second] = members.filter(({ text }) => text === 'false' || text === 'true');
	if (!second) return members;
	return members.filter((each) => each !== second).map((each) => (each === first ? BOOLEAN : each));
}
