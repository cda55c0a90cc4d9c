// The types that are written for variables.
import { annotationOf, nameOf, parentOf, type Node } from '../ast.js';
import type { ParsedFile } from '../parse/index.js';

/** The parts of TypeScript's types that are read here. */
export interface Type {
	type: string;
	types?: Type[];
	typeName?: { name?: string };
	elementType?: Type;
	members?: Signature[];
}

type Signature = Node & { key?: { name?: string } };

/** An interface, or a type alias. */
interface Declaration {
	id?: { name?: string };
	body?: { body?: Signature[] };
	typeAnnotation?: Type;
}

/** That of a name, or its part of the type of a pattern, as in `let { dial }: Props`. */
export function typeOf(id: Node, file: ParsedFile): Type | undefined {
	const property = parentOf(id);
	if (property?.type !== 'Property') return annotationOf(id)?.typeAnnotation;
	const whole = typeOf(parentOf(property)!, file);
	const member = whole && membersOf(whole, file)?.find(({ key }) => key?.name === nameOf(property));
	return member && annotationOf(member)?.typeAnnotation;
}

function membersOf({ members, typeName }: Type, { scripts }: ParsedFile): Signature[] | undefined {
	if (!typeName?.name) return members;
	const declaration = scripts
		.flatMap(({ program }) => program.body as Declaration[])
		.find(({ id }) => id?.name === typeName.name);
	return declaration?.body?.body ?? declaration?.typeAnnotation?.members;
}
