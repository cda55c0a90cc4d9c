// No file can name what a component declares for itself. An excerpt is a module that repeats those
// declarations, so that TypeScript can work out their types. It is never run.
import type { Outline, Statement, TypeParameter } from './outline.js';

/** The name of an excerpt's function. A default export would be offered as an import in the editor. */
export const EXCERPT = '$$excerpt';

/** The name of the type that an excerpt exports for a part of a type parameter. */
export const partName = (name: string, part: 'constraint' | 'default'): string =>
	`$$${name}_${part}`;

/** Comments that declare a type, whichever statement they stand before. */
const TYPE_COMMENT = /\/\*\*(?:(?!\*\/)[^])*@(?:typedef|callback|import)\b[^]*?\*\//g;
const SPECIFIER = /(\b(?:from|import)\s*\(?\s*)(['"])(\.\.?(?:\/.*?)?)\2/g;

/**
 * A module that exports an async function, with the component's type parameters, that
 * returns `result`. That is an expression in the scope of the instance script.
 */
export function writeExcerpt(
	source: string,
	outline: Outline,
	result: string,
	rebase: (specifier: string) => string
): string {
	const { typescript, generics } = outline;
	const comments = typescript ? [] : (source.match(TYPE_COMMENT) ?? []);
	const isImport = (comment: string) => comment.includes('@import');
	const parts = partTypes(generics, typescript);

	const { words, statements } = reach(outline, [result, ...comments, ...parts]);
	const hoisted = reach(outline, parts).statements;
	const isOuter = (each: Statement) => each.context === 'module' || hoisted.includes(each);
	const textOf = ({ text }: Statement) => (text.endsWith(';') ? text : `${text};`);

	const lines = [
		...importLines(outline, words),
		...comments.filter(isImport),
		...statements.filter(isOuter).map(textOf),
		...parts,
		`${functionHead(generics, typescript)} {`,
		...comments.filter((comment) => !isImport(comment)).map((comment) => `${comment};`),
		...storeLines(outline, words),
		...statements.filter((each) => !isOuter(each)).map(textOf),
		`return ${result};`,
		'}\n'
	];
	return lines
		.join('\n')
		.replace(SPECIFIER, (_, lead, _quote, specifier) => lead + JSON.stringify(rebase(specifier)));
}

/** The statements that some texts need. Any word counts as a use, since a spare one does no harm. */
function reach({ statements, imports }: Outline, texts: string[]) {
	const words = new Set<string>();
	const needed = new Set<Statement>();
	const read = (text: string) => {
		for (const [word] of text.matchAll(/[\p{ID_Continue}$]+/gu)) {
			words.add(word).add(word.replace(/^\$/, ''));
		}
	};
	texts.forEach(read);
	// A set's iterator also visits what is added on the way.
	for (const word of words) {
		if (imports.has(word)) continue;
		for (const statement of statements.filter(({ declares }) => declares.includes(word))) {
			needed.add(statement);
			read(statement.text);
		}
	}
	return { words, statements: statements.filter((statement) => needed.has(statement)) };
}

function importLines({ imports }: Outline, words: Set<string>): string[] {
	return [...imports]
		.filter(([local]) => words.has(local))
		.map(([local, { from, name }]) => {
			const clause = name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`;
			return `import ${clause} from ${JSON.stringify(from)};`;
		});
}

/** Declares `$name` for each store that is read. */
function storeLines({ imports, statements }: Outline, words: Set<string>): string[] {
	const stores = [...imports.keys(), ...statements.flatMap(({ declares }) => declares)].filter(
		(name) => words.has(`$${name}`) && !/^(origin|attrs|props|state|derived|bindable)$/.test(name)
	);
	return stores.map((name) => `const $${name} = (await import('svelte/store')).get(${name});`);
}

function functionHead(generics: TypeParameter[], typescript: boolean): string {
	const head = `export async function ${EXCERPT}`;
	if (generics.length === 0) return `${head}()`;
	const list = generics.map(({ name, constraint = 'unknown' }) =>
		typescript ? `${name} extends ${constraint}` : `@template {${constraint}} ${name}`
	);
	return typescript ? `${head}<${list.join(', ')}>()` : `/** ${list.join('\n')} */\n${head}()`;
}

/** Exports each constraint and default, since they may use names that only the excerpt has. */
function partTypes(generics: TypeParameter[], typescript: boolean): string[] {
	const names = generics.map(({ name }) => name).join(', ');
	return generics.flatMap((parameter) =>
		(['constraint', 'default'] as const).flatMap((part) => {
			const [name, type] = [partName(parameter.name, part), parameter[part]];
			if (type === undefined) return [];
			return typescript
				? `export type ${name}<${names}> = ${type};`
				: `/** @template ${names}\n@typedef {${type}} ${name} */;`;
		})
	);
}
