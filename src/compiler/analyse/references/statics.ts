// What a class has as members of its own, and what it extends.
import { declaratorOf, declaredBy, nameOf, parentOf, userOf, wrapped } from '../../ast.js';
import type { ClassNode, Node } from '../../ast.js';
import { globalName } from '../names/built-ins.js';
import type { Scan } from '../names/scan.js';
import { UNKNOWN, type OriginRef, type Ref } from './model.js';

export function staticsOf(
	node: ClassNode,
	scan: Scan,
	describe: (node: Node) => Ref
): OriginRef['statics'] {
	const members = new Map<string, Ref>();
	let isOpen = false;
	for (const member of node.body.body) {
		if (member.type !== 'PropertyDefinition' && member.type !== 'MethodDefinition') continue;
		if (!member.static || member.key.type === 'PrivateIdentifier') continue;
		const name = nameOf(member);
		const value = member.type === 'PropertyDefinition' && member.value;
		if (name !== undefined) members.set(name, value ? describe(value) : UNKNOWN);
		else if (!globalName(member.key, scan)?.startsWith('Symbol.')) {
			members.clear();
			isOpen = true;
		}
	}
	for (const name of addedByNamespace(node)) members.set(name, UNKNOWN);
	return { members, isOpen };
}

/** The values that a TypeScript namespace of the same name puts on the class. */
function addedByNamespace(node: ClassNode): string[] {
	if (node.type !== 'ClassDeclaration' || !node.id) return [];
	const parent = parentOf(node)!;
	const block = parent.type.startsWith('Export') ? parentOf(parent)! : parent;
	return declarationsIn(block)
		.filter(({ type, id }) => type === 'TSModuleDeclaration' && id?.name === node.id!.name)
		.flatMap(({ body }) => declarationsIn(body))
		.flatMap((each) => each.declarations ?? each)
		.flatMap(({ id }) => declaredBy(id as Node | undefined).map(({ name }) => name));
}

/** As much of a statement as is needed here. Acorn's types know no TypeScript. */
interface Statement {
	type: string;
	id?: { name?: string };
	body?: unknown;
	declaration?: Statement;
	declarations?: Statement[];
}

function declarationsIn(block: unknown): Statement[] {
	const body = (block as Statement | undefined)?.body;
	return Array.isArray(body) ? body.map((each: Statement) => each.declaration ?? each) : [];
}

/** Whether the file gives the class another parent than the one that it names. */
export const isReparented = (node: ClassNode, scan: Scan): boolean =>
	!!scan.declared.get(node.id ?? declaratorOf(node)?.id)?.references.some((id) => {
		const call = userOf(id)!;
		if (call.type !== 'CallExpression' || call.arguments[0] !== wrapped(id)) return false;
		return !!globalName(call.callee, scan)?.endsWith('.setPrototypeOf');
	});
