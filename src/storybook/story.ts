// Finds the component of a story file that imports it through other modules.
import type { Node, Program, Symbol } from 'typescript';
import { isComponent } from '../compiler/detect.js';
import { realPath } from '../declarations/host.js';
import { findAll } from '../declarations/syntax.js';
import type { Compiler } from '../declarations/toolchain.js';

export function componentIn(ts: Compiler, program: Program, story: string): string | undefined {
	const checker = program.getTypeChecker();
	const seen = new Set<Node>();

	/** The component that a declaration stands for. */
	function follow(node: Node | undefined): string | undefined {
		if (!node || seen.has(node)) return;
		seen.add(node);
		const file = realPath(node.getSourceFile().fileName);
		if (file !== realPath(story) && isComponent(file)) return file;
		if (ts.isShorthandPropertyAssignment(node)) {
			return declared(checker.getShorthandAssignmentValueSymbol(node));
		}
		if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) {
			return follow(node.initializer);
		}
		if (ts.isAsExpression(node) || ts.isParenthesizedExpression(node)) {
			// `referByName` has put the name in an assertion.
			const type = ts.isAsExpression(node) ? node.type : ts.getJSDocType(node);
			return follow(type && ts.isTypeQueryNode(type) ? type.exprName : node.expression);
		}
		if (ts.isExpressionWithTypeArguments(node) || ts.isExportAssignment(node)) {
			return follow(node.expression);
		}
		return declared(checker.getSymbolAtLocation(node));
	}

	function declared(symbol: Symbol | undefined): string | undefined {
		const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
		return follow((isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration);
	}

	// An object inside another holds args or parameters, and is not the file's meta.
	return findAll(program.getSourceFile(story)!, ts.isObjectLiteralExpression)
		.filter(({ parent }) => !ts.findAncestor(parent, ts.isObjectLiteralExpression))
		.flatMap(({ properties }) => properties.filter(({ name }) => name?.getText() === 'component'))
		.map(follow)
		.find(Boolean);
}
