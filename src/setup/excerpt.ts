// No file can name what a component declares for itself. An excerpt is a module that repeats those
// declarations, so that TypeScript can work out their types. It is never run.
import { key } from '../compiler/emit/text.js';
import type { TypeParameter } from '../offer/generics.js';
import type { Outline, Statement } from '../offer/outline.js';
import { join, namesIn, spell, textOf, type Passage } from '../offer/passage.js';

/** The name of an excerpt's function. A default export would be offered as an import in the editor. */
export const EXCERPT = '$$excerpt';

/** The name of the type that an excerpt exports for a part of a type parameter. */
export const partName = (name: string, part: 'constraint' | 'default'): string =>
	`$$${name}_${part}`;

/** With a `$` before it, each of these is a macro or a rune, whatever else has the name. */
const NEVER_STORES = ['origin', 'attrs', 'props', 'state', 'derived', 'bindable'];

/**
 * A module that exports an async function, with the component's type parameters, that
 * returns `result`. That is an expression in the scope of the instance script.
 */
export function writeExcerpt(
	outline: Outline,
	result: Passage,
	respell: (specifier: string) => string
): string {
	const { typescript, generics, imports } = outline;
	const parts = partTypes(generics, typescript);
	const declarations = [...snippetStatements(outline), ...outline.statements];
	const { names, statements } = reach(declarations, imports, [result, ...parts]);
	const hoisted = reach(declarations, imports, parts).statements;
	const isOuter = (each: Statement) => each.context === 'module' || hoisted.includes(each);
	const ended = ({ passage }: Statement) =>
		join([passage, textOf(passage).endsWith(';') ? '' : ';']);

	const lines = [
		...importLines(imports, names, respell),
		...statements.filter(isOuter).map(ended),
		...parts,
		join([functionHead(generics, typescript), ' {']),
		...storeLines(outline, names),
		...statements.filter((each) => !isOuter(each)).map(ended),
		join(['return ', result, ';']),
		'}'
	];
	return textOf(join(lines.flatMap((line) => [line, '\n'])), respell);
}

/** The statements that some passages need, and the names that they all use. */
function reach(statements: Statement[], imports: Outline['imports'], passages: Passage[]) {
	const names = new Set<string>();
	const needed = new Set<Statement>();
	const read = (passage: Passage) => {
		// `$name` reads the store `name`.
		for (const name of namesIn(passage)) names.add(name).add(name.replace(/^\$/, ''));
	};
	passages.forEach(read);
	// A set's iterator also visits what is added on the way.
	for (const name of names) {
		if (imports.has(name)) continue;
		for (const statement of statements.filter(({ declares }) => declares.includes(name))) {
			needed.add(statement);
			read(statement.passage);
		}
	}
	return { names, statements: statements.filter((statement) => needed.has(statement)) };
}

function importLines(
	imports: Outline['imports'],
	names: Set<string>,
	respell: (specifier: string) => string
): string[] {
	return [...imports]
		.filter(([local]) => names.has(local))
		.map(([local, { from, name }]) => {
			const clause = name === '*' ? `* as ${local}` : `{ ${key(name)} as ${local} }`;
			return `import ${clause} from ${JSON.stringify(respell(from))};`;
		});
}

/** Declares `$name` for each store that is read. */
function storeLines({ imports, statements }: Outline, names: Set<string>): string[] {
	return [...imports.keys(), ...statements.flatMap(({ declares }) => declares)]
		.filter((name) => names.has(`$${name}`) && !NEVER_STORES.includes(name))
		.map((name) => `const $${name} = (await import('svelte/store')).get(${name});`);
}

/** A snippet may be a prop's default. */
function snippetStatements({ markup, typescript }: Outline): Statement[] {
	const type = "ReturnType<import('svelte').Snippet>";
	const rendered = typescript ? `null as ${type}` : `/** @type {${type}} */ (null)`;
	return markup.snippets.map(({ name, head }) => ({
		context: 'instance',
		declares: [name],
		passage: join([`const ${name} = `, head, ` => ${rendered}`])
	}));
}

function functionHead(generics: TypeParameter[], typescript: boolean): Passage {
	const head = `export async function ${EXCERPT}`;
	if (generics.length === 0) return join([`${head}()`]);
	const list = generics.flatMap(({ name, constraint = 'unknown' }) =>
		typescript ? [`${name} extends `, constraint, ', '] : ['@template {', constraint, `} ${name}\n`]
	);
	return join(typescript ? [`${head}<`, ...list, '>()'] : ['/** ', ...list, `*/\n${head}()`]);
}

/**
 * Exports each constraint and default, since they may use names that only the excerpt has. Taken out
 * of a tuple, a type does not go by our name for it in the editor.
 */
function partTypes(generics: TypeParameter[], typescript: boolean): Passage[] {
	const names = generics.map(({ name }) => name).join(', ');
	return generics.flatMap((parameter) =>
		(['constraint', 'default'] as const).flatMap((part) => {
			const [name, type] = [partName(parameter.name, part), parameter[part]];
			if (type === undefined) return [];
			return [
				typescript
					? spell`export type ${name}<${names}> = [${type}][0];`
					: spell`/** @template ${names}\n@typedef {[${type}][0]} ${name} */;`
			];
		})
	);
}
