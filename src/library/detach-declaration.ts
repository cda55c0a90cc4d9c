import MagicString from 'magic-string';
import type { Node } from 'typescript';
import { findAll, parse, specifiersIn } from '../declarations/syntax.js';
import type { Compiler } from '../declarations/toolchain.js';
import { GLOBAL_TYPES, providesTypes } from './names.js';

/** Points a declaration file at the library's copy of the types, keeping each line on its line. */
export function detachDeclaration(ts: Compiler, source: string, types: string): string {
	const file = parse(ts, source);
	const edits = new MagicString(source);

	for (const literal of specifiersIn(ts, file)) {
		if (!providesTypes(literal.text)) continue;
		const { parent } = literal;
		// An import for its effect alone brought the globals, which nothing needs now.
		if (ts.isImportDeclaration(parent) && !parent.importClause) {
			edits.update(parent.getStart(), parent.end, 'export {};');
		} else {
			edits.update(literal.getStart() + 1, literal.end - 1, types);
		}
	}

	for (const { fileName, pos, end } of file.typeReferenceDirectives) {
		if (!providesTypes(fileName)) continue;
		edits.remove(source.lastIndexOf('///', pos), source.indexOf('/>', end) + '/>'.length);
	}

	// `interface X extends` takes only a name, not an import type.
	const imported = new Set<string>();
	const isDotted = (node: Node) => ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node);
	for (const node of findAll(file, isDotted)) {
		const name = GLOBAL_TYPES.get(node.getText().replace(/\s/g, ''));
		if (!name) continue;
		const inline = ts.isQualifiedName(node);
		if (!inline) imported.add(name);
		edits.update(node.getStart(), node.end, inline ? `import('${types}').${name}` : `__${name}`);
	}
	if (imported.size > 0) {
		const names = [...imported].map((name) => `${name} as __${name}`).join(', ');
		edits.appendLeft(file.statements.at(-1)!.end, ` import type { ${names} } from '${types}';`);
	}
	return edits.toString();
}
