// For each member of an instance, whether it is fixed: no rune and no accessor gives its value.
import { nameOf, type ClassNode } from '../../ast.js';
import type { Definition } from '../definitions/model.js';
import { runeOf } from '../names/runes.js';
import type { Scan } from '../names/scan.js';
import type { Members } from './model.js';

export function membersOfClass({ body }: ClassNode, scan: Scan): Members {
	const found: Members = new Map();
	for (const member of body.body) {
		if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') continue;
		if (member.static) continue;
		// The constructor may give a rune to a field that has no value.
		const isFixed =
			member.type === 'MethodDefinition'
				? member.kind === 'method'
				: !!member.value && !runeOf(member.value, scan);
		found.set(nameOf(member), isFixed);
	}
	return found;
}

export const membersOfDefinition = ({ members, reactiveFields }: Definition): Members =>
	new Map(
		members.map((member) => [
			member.name,
			['method', 'function', 'field'].includes(member.kind) && !reactiveFields.has(member)
		])
	);
