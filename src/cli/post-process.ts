import { COMMON_FLAGS, countFiles, DEPENDENCY_FLAG, type Command } from './command.js';

export const postProcessCommand: Command = {
	summary: "Make svelte-package's output need nothing but Svelte",
	defaultDir: 'dist',
	flags: {
		...COMMON_FLAGS,
		dependency: DEPENDENCY_FLAG,
		input: {
			short: 'i',
			value: 'dir',
			help: 'The folder that svelte-package read, if it is not found'
		}
	},

	async run(dir, { 'dry-run': dryRun, verbose, dependency }, { input }) {
		const { postProcess } = await import('../post-process.js');
		const { files, errors } = await postProcess({
			dir,
			input,
			dryRun,
			verbose: verbose || dryRun,
			inlineDependencies: !dependency
		});
		if (errors.length === 0) {
			const done = `${dryRun ? 'would write' : 'wrote'} ${countFiles(files)}`;
			console.log(`svelte-origin: ${files.length > 0 ? done : 'nothing to change'} in ${dir}`);
		}
		return errors;
	}
};
