import { declaredBy, specifierName, type Node } from '../../ast.js';
import type { Refs } from './describe.js';
import { importRef, type Ref } from './model.js';

/** What a file offers to others. It holds no syntax tree, so it is cheap to keep. */
export interface Exports {
	named: Map<string, Ref>;
	/** Each `export * from`. */
	stars: { source: string; start: number }[];
}

export function describeExports(refs: Refs): Exports {
	const { module } = refs.context.scan;
	const exports: Exports = { named: new Map(), stars: [] };
	const local = (name: string) => refs.ofBinding(module.lookup(name));

	for (const node of module.node?.type === 'Program' ? module.node.body : []) {
		if ((node as { exportKind?: string }).exportKind === 'type') continue;
		const from = 'source' in node &&
			node.source && { source: node.source.value as string, start: node.source.start };

		if (node.type === 'ExportAllDeclaration' && from) {
			if (!node.exported) exports.stars.push(from);
			else exports.named.set(specifierName(node.exported), { kind: 'import', ...from });
		} else if (node.type === 'ExportDefaultDeclaration') {
			const [id] = declaredIn(node.declaration);
			exports.named.set('default', id ? local(id.name) : refs.of(node.declaration));
		} else if (node.type === 'ExportNamedDeclaration') {
			for (const { name } of declaredIn(node.declaration)) exports.named.set(name, local(name));
			for (const specifier of node.specifiers) {
				if ((specifier as { exportKind?: string }).exportKind === 'type') continue;
				const name = specifierName(specifier.local);
				const ref: Ref = from ? { kind: 'import', ...from, name } : local(name);
				exports.named.set(specifierName(specifier.exported), ref);
			}
		}
	}
	addChangedImports(exports, refs);
	return exports;
}

/** A file may pass a name on with `from`, and also import it to give it other members. */
function addChangedImports({ named, stars }: Exports, refs: Refs): void {
	const passed = [...named].flatMap(([as, ref]) => (ref.kind === 'import' ? { as, ...ref } : []));
	const sources = new Set([...passed, ...stars].map(({ source }) => source));
	for (const binding of sources.size ? refs.context.scan.module.bindings.values() : []) {
		if (binding.kind !== 'import') continue;
		const { source, name } = importRef(binding.declaration!);
		if (!sources.has(source) || name === undefined) continue;
		const names = passed.flatMap((each) =>
			each.source === source && each.name === name ? each.as : []
		);
		const isInStar = name !== 'default' && stars.some((star) => star.source === source);
		if (isInStar && !named.has(name)) names.push(name);
		const ref = refs.ofBinding(binding);
		if (ref.kind === 'variable' && ref.changes?.length) for (const as of names) named.set(as, ref);
	}
}

function declaredIn(declaration: Node | null | undefined) {
	if (declaration?.type === 'VariableDeclaration') {
		return declaration.declarations.flatMap(({ id }) => declaredBy(id));
	}
	const isNamed =
		declaration?.type === 'FunctionDeclaration' || declaration?.type === 'ClassDeclaration';
	return isNamed ? declaredBy(declaration.id) : [];
}
