import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { findNearest } from '../files/find.js';
import { folderOnDisk, listFiles } from '../files/folders.js';
import { inOtherCase, isDeclaration, isInside, pathOnDisk } from '../files/paths.js';
import { hasContent } from '../files/read.js';
import { createResolver } from '../files/resolver.js';
import { removeFile, TEMPORARY_SUFFIX, writeAtomically } from '../files/write.js';
import { Transformer } from '../transform/transformer.js';
import { expandCode } from './expand-code.js';
import { isCode, isCopy } from './names.js';
import { planDeclarations } from './plan-declarations.js';
import { Plan } from './plan.js';
import { findPackage, placeCopy, warnOfUnpublished } from './published.js';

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
	const own = all.filter((file) => !isCopy(file));
	const code = own.filter(isCode);
	const declarations = own.filter(isDeclaration);
	const published = findPackage(output, code);
	const tools = {
		transformer: new Transformer(),
		resolve: createResolver({ root: root ?? output })
	};
	const plan = new Plan(output, tools, (name) => placeCopy(name, output, code, published));

	for (const file of code) await plan.attempt(() => expandCode(plan, file, inlineDependencies));
	if (declarations.length > 0 && plan.errors.length === 0) {
		await plan.attempt(() => planDeclarations(plan, { code, declarations }, input));
	}

	const texts = [...plan.copies(), ...plan.inWritingOrder()];
	const written = texts.map(([file]) => file);
	if (published) warnOfUnpublished(plan.warnings, published, written);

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
export function holdsSources(typed: string, output: string, input?: string): boolean {
	if (['package.json', 'src'].every((name) => existsSync(join(output, name)))) return true;
	if (input !== undefined && (isInside(input, output) || isInside(output, input))) return true;
	// If `src` is a link, only the path that was typed leads up to its project.
	return [output, resolve(typed)].some((folder) => {
		const manifest = findNearest(dirname(folder), ['package.json']);
		const sources = manifest && join(dirname(manifest), 'src');
		return sources !== undefined && existsSync(sources) && isInside(pathOnDisk(sources), output);
	});
}
