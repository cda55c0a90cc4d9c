// A component's type parameters, in both of the spellings that the tools take.
import type { Node, Range } from '../compiler/ast.js';
import { parseFile } from '../compiler/index.js';
import { Code } from './code.js';
import type { Passage } from './passage.js';

export interface TypeParameter {
	name: string;
	isConst: boolean;
	constraint?: Passage;
	default?: Passage;
}

interface TypeParameterNode {
	name: string;
	const?: boolean;
	constraint?: Range;
	default?: Range;
}

/** From the text of a `generics` attribute. */
export function listedGenerics(list: string): TypeParameter[] {
	if (!list.trim()) return [];
	const source = `function generic<${list}\n>() {}`;
	const { program } = parseFile({ filename: 'generics.ts', source }, false).scripts[0]!;
	const code = new Code(source, [program]);
	const { typeParameters } = program.body[0] as {
		typeParameters?: { params: TypeParameterNode[] };
	};
	return typeParameters!.params.map((node) => ({
		name: node.name,
		isConst: node.const === true,
		constraint: node.constraint && code.passage(node.constraint),
		default: node.default && code.passage(node.default)
	}));
}

interface TypeAliasNode {
	type: string;
	id: { name: string };
	typeAnnotation: { typeName?: { name?: string }; typeArguments?: { params: Range[] } };
}

/** From a statement such as `type Item = $$Generic<Constraint>`. */
export function declaredGeneric(statement: Node, code: Code): TypeParameter | undefined {
	const { type, id, typeAnnotation } = statement as unknown as TypeAliasNode;
	if (type !== 'TSTypeAliasDeclaration' || typeAnnotation.typeName?.name !== '$$Generic') return;
	const constraint = typeAnnotation.typeArguments?.params[0];
	return { name: id.name, isConst: false, constraint: constraint && code.passage(constraint) };
}
