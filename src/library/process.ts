import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { findNearest } from '../files/find.js';
import { folderOnDisk, listFiles } from '../files/folders.js';
import { ownFile } from '../files/own-package.js';
import { inOtherCase, isDeclaration, isInside, pathOnDisk } from '../files/paths.js';
import { hasContent } from '../files/read.js';
import { removeFile, TEMPORARY_SUFFIX, writeAtomically } from '../files/write.js';
import { expandCode } from './expand-code.js';
import { nameSome, RUNTIME_FILE, TYPES_FILE } from './names.js';
import { planDeclarations } from './plan-declarations.js';
import { Plan } from './plan.js';
import { findPackage, placeCopy, type Package } from './published.js';

export interface Settings {
	dir: string;
	input?: string;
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
	const output = folderOnDisk(dir);
	const input = settings.input === undefined ? undefined : folderOnDisk(settings.input);
	const manifest = findNearest(dirname(output), ['package.json']);
	const root = manifest && dirname(manifest);

	if (holdsSources(dir, output, input)) {
		throw new Error(
			`"${dir}" holds sources, which would be lost. Name the folder that svelte-package wrote.`
		);
	}

	const all = listFiles(output, undefined, (_, error) => {
		throw error;
	});
	const own = all.filter((file) => ![RUNTIME_FILE, TYPES_FILE].includes(basename(file)));
	const code = own.filter(isCode);
	const declarations = own.filter(isDeclaration);
	const published = findPackage(output, code);
	const plan = new Plan(output, root, (name) => placeCopy(name, output, code, published));

	for (const file of code) await plan.attempt(() => expandCode(plan, file, inlineDependencies));
	if (declarations.length > 0 && plan.errors.length === 0) {
		await plan.attempt(() => planDeclarations(plan, { code, declarations }, input));
	}

	const texts = [...copiesFor(plan), ...plan.inWritingOrder()];
	const written = texts.map(([file]) => file);
	if (published) warnOfUnpublished(plan, published, written);

	const files: string[] = [];
	const { warnings, errors } = plan;
	if (errors.length > 0) return { files, warnings, errors };

	await plan.attempt(() => {
		if (!dryRun) for (const file of all) if (file.endsWith(TEMPORARY_SUFFIX)) removeFile(file);
		for (const [file, text] of texts) {
			const misnamed = inOtherCase(file, all);
			if (!misnamed && hasContent(file, text)) continue;
			if (!dryRun && misnamed) removeFile(misnamed);
			if (!dryRun) writeAtomically(file, text);
			files.push(join(dir, relative(output, file)));
		}
	});
	return { files, warnings, errors };
}

/** Files are replaced where they are, so a slip such as `svelte-origin src` must not go ahead. */
function holdsSources(typed: string, output: string, input?: string): boolean {
	if (['package.json', 'src'].every((name) => existsSync(join(output, name)))) return true;
	if (input !== undefined && (isInside(input, output) || isInside(output, input))) return true;
	// If `src` is a link, only the path that was typed leads up to its project.
	return [output, resolve(typed)].some((folder) => {
		const manifest = findNearest(dirname(folder), ['package.json']);
		const sources = manifest && join(dirname(manifest), 'src');
		return sources !== undefined && existsSync(sources) && isInside(pathOnDisk(sources), output);
	});
}

/** The runtime and the types, each only if some file imports it. */
function copiesFor(plan: Plan): Map<string, string> {
	const copies = new Map<string, string>();
	const { path, text } = plan.runtime;
	if (text) copies.set(path, text);
	if ([...plan.texts].some(([file, text]) => text.includes(plan.typesFrom(file)))) {
		copies.set(plan.types, readFileSync(ownFile('dist/types.d.ts'), 'utf8'));
	}
	return copies;
}

function warnOfUnpublished({ warnings }: Plan, { root, includes }: Package, files: string[]): void {
	// Authors leave out their tests and their maps on purpose.
	const missing = files
		.filter((file) => !/\.(test|spec)\.|\.map$/.test(basename(file)) && !includes(file))
		.map((file) => relative(root, file));
	if (missing.length === 0) return;
	warnings.push(`The "files" list in package.json leaves out ${nameSome(missing)}.`);
}
