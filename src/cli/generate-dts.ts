import { join, relative } from 'node:path';
import { COMMON_FLAGS, countFiles, type Command } from './command.js';

export const generateDtsCommand: Command = {
	summary: 'Write X.svelte.d.ts beside each component that gets its props from a macro',
	defaultDir: '.',
	flags: { ...COMMON_FLAGS, clean: { short: 'c', help: 'Remove the generated files instead' } },

	async run(dir, { 'dry-run': dryRun, verbose, clean }) {
		const { folderOnDisk } = await import('../files/folders.js');
		const { removeSidecars, updateSidecars } = await import('../declarations/single-run.js');
		const folder = folderOnDisk(dir);
		const report = await (clean ? removeSidecars : updateSidecars)(folder, dryRun);

		const groups = Object.entries({
			[dryRun ? 'would write' : 'wrote']: report.written,
			[dryRun ? 'would remove' : 'removed']: report.removed,
			kept: report.unchanged
		}).filter(([, files]) => files.length > 0);
		for (const [verb, files] of verbose || dryRun ? groups : []) {
			for (const file of files) console.log(`  ${verb} ${join(dir, relative(folder, file))}`);
		}
		for (const warning of report.warnings) console.warn(`svelte-origin: warning: ${warning}`);
		const summary = groups.map(([verb, files]) => `${verb} ${countFiles(files)}`).join(', ');
		console.log(`svelte-origin: ${summary || 'nothing to change'} in ${dir}`);
		return report.errors;
	}
};
