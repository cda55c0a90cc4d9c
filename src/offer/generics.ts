// A component's type parameters, in both of the spellings that the tools take.
import type { Node, Range } from '../compiler/ast.js';
import { fail, OriginError, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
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

/** From the text of a `generics` attribute, whose tag starts at `tag` in `file`. */
export function listedGenerics(list: string, file: SourceFile, tag: number): TypeParameter[] {
	if (!list.trim()) return [];
	const source = `function generic<${list}\n>() {}`;
	let program;
	try {
		({ program } = parseFile({ filename: 'generics.ts', source }, false).scripts[0]!);
	} catch (error) {
		if (!(error instanceof OriginError)) throw error;
		fail(file, tag, errors.syntax_error('`generics` is not a list of type parameters'));
	}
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
