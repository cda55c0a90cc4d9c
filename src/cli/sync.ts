import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { printErrors, type Command } from './command.js';

export const syncCommand: Command = {
	summary: "Write the types of a project's macros and components to .svelte-origin/types.d.ts",
	defaultDir: '.',
	flags: { watch: { short: 'w', help: 'Keep running, and follow edits' } },

	async run(dir, { watch }) {
		const { messageOf } = await import('../compiler/diagnostic.js');
		const { assertFolder } = await import('../files/folders.js');
		const { createResolver } = await import('../files/resolver.js');
		const { FOLDER, INDEX } = await import('../setup/folder.js');
		const { watchSources } = await import('../setup/follow.js');
		const { ProjectTypes } = await import('../setup/project-types.js');
		assertFolder(dir);
		const root = realpathSync(dir);
		const folder = join(root, FOLDER);
		const types = new ProjectTypes({ root, folder, resolve: createResolver({ root }) });

		async function update(): Promise<string[]> {
			const { changed, errors } = await types.update();
			console.log(`svelte-origin: ${changed ? 'wrote' : 'kept'} ${join(dir, FOLDER, INDEX)}`);
			return errors;
		}
		if (!watch) return update();

		const report = async () => printErrors(await update().catch((error) => [messageOf(error)]));
		watchSources(root, report, { persistent: true });
		await report();
		return [];
	}
};
