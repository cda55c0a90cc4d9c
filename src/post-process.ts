import { messageOf } from './compiler/diagnostic.js';
import { processLibrary } from './library/process.js';

export interface PostProcessOptions {
	/** The folder that svelte-package wrote, or a staging folder that holds it. Default `dist`. */
	dir?: string;
	/** The folder that svelte-package read. By default it is found by the names of its files. */
	input?: string;
	/** Reports what would be written, and writes nothing. */
	dryRun?: boolean;
	/** Logs each file. */
	verbose?: boolean;
	/** Copies the runtime into the folder. With `false`, code imports `svelte-origin/runtime`. */
	inlineDependencies?: boolean;
}

export interface PostProcessResult {
	/** The length of `files`. */
	filesProcessed: number;
	/** The files that were written, or in a dry run would be. */
	files: string[];
	errors: string[];
}

/** Makes svelte-package's output need nothing but Svelte. Failures are in `errors`, never thrown. */
export async function postProcess({
	dir = 'dist',
	input,
	dryRun = false,
	verbose = false,
	inlineDependencies = true
}: PostProcessOptions = {}): Promise<PostProcessResult> {
	try {
		const { files, warnings, errors } = await processLibrary({
			dir,
			input,
			dryRun,
			inlineDependencies
		});
		if (verbose)
			for (const file of files) console.log(`  ${dryRun ? 'would write' : 'wrote'} ${file}`);
		for (const warning of warnings) console.warn(`svelte-origin: warning: ${warning}`);
		return { filesProcessed: files.length, files, errors };
	} catch (error) {
		return { filesProcessed: 0, files: [], errors: [messageOf(error)] };
	}
}

export default postProcess;
