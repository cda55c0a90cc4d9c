import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { findNearest } from '../files/find.js';
import { assertFolder, listFiles } from '../files/folders.js';
import { ownFile } from '../files/own-package.js';
import { isDeclaration, isInside } from '../files/paths.js';
import { hasContent } from '../files/read.js';
import { TEMPORARY_SUFFIX, writeAtomically } from '../files/write.js';
import { expandCode } from './expand-code.js';
import { RUNTIME_FILE, TYPES_FILE, TYPES_MODULE } from './names.js';
import { planDeclarations } from './plan-declarations.js';
import { Plan } from './plan.js';
import { leftUnpublished } from './published.js';

export interface Settings {
	dir: string;
	dryRun: boolean;
	inlineDependencies: boolean;
}

export interface Outcome {
	/** The files that were written, or would be. Their paths start with `dir`. */
	files: string[];
	warnings: string[];
	errors: string[];
}

const isCode = (file: string) => /\.(svelte|m?js|ts)$/.test(file) && !isDeclaration(file);

/** Post-processes a folder. If any file has an error, none is written. */
export async function processLibrary(settings: Settings): Promise<Outcome> {
	const { dir, dryRun, inlineDependencies } = settings;
	assertFolder(dir);
	const output = realpathSync(dir);
	const manifest = findNearest(dirname(output), ['package.json']);
	const plan = new Plan(output, manifest && dirname(manifest));

	if (holdsSources(plan)) {
		throw new Error(
			`"${dir}" holds sources, which would be lost. Name the folder that svelte-package wrote.`
		);
	}

	const all = listFiles(output);
	const own = all.filter((file) => ![RUNTIME_FILE, TYPES_FILE].includes(basename(file)));
	const code = own.filter(isCode);
	const declarations = own.filter(isDeclaration);

	for (const file of code) await plan.attempt(() => expandCode(plan, file, inlineDependencies));
	if (declarations.length > 0 && plan.errors.length === 0) {
		const maps = own.filter((file) => file.endsWith('.map'));
		await plan.attempt(() => planDeclarations(plan, { code, declarations, maps }));
	}

	// Code comes last. Until it is replaced it has the macros that a rerun makes the rest from.
	const texts = [
		...copiesFor(plan),
		...[...plan.texts].sort(([a], [b]) => Number(isCode(a)) - Number(isCode(b)))
	];
	await plan.attempt(() =>
		warnOfUnpublished(
			plan,
			texts.map(([file]) => file)
		)
	);

	const files: string[] = [];
	const { warnings, errors } = plan;
	if (errors.length > 0) return { files, warnings, errors };

	await plan.attempt(() => {
		if (!dryRun) for (const file of all) if (file.endsWith(TEMPORARY_SUFFIX)) rmSync(file);
		for (const [file, text] of texts.filter(([file, text]) => !hasContent(file, text))) {
			if (!dryRun) writeAtomically(file, text);
			files.push(join(dir, relative(output, file)));
		}
	});
	return { files, warnings, errors };
}

/** Files are replaced where they are, so a slip such as `svelte-origin src` must not go ahead. */
function holdsSources({ output, root }: Plan): boolean {
	const isProject = ['package.json', 'src'].every((name) => existsSync(join(output, name)));
	return isProject || (root !== undefined && isInside(join(root, 'src'), output));
}

/** The runtime and the types, each only if some file imports it. */
function copiesFor({ output, texts, runtime }: Plan): Map<string, string> {
	const copies = new Map<string, string>();
	const { path, text } = runtime;
	if (text) copies.set(path, text);
	if ([...texts.values()].some((each) => each.includes(`/${TYPES_MODULE}`))) {
		copies.set(join(output, TYPES_FILE), readFileSync(ownFile('dist/types.d.ts'), 'utf8'));
	}
	return copies;
}

function warnOfUnpublished({ root, warnings }: Plan, files: string[]): void {
	// Authors leave out their tests and their maps on purpose.
	const needed = files.filter((file) => !/\.(test|spec)\.|\.map$/.test(basename(file)));
	if (!root) return;
	for (const file of leftUnpublished(root, needed)) {
		warnings.push(`The "files" list in package.json leaves out ${relative(root, file)}.`);
	}
}
