import { join } from 'node:path';
import { printErrors, type Command } from './command.js';

export const syncCommand: Command = {
	summary: "Write the types of a project's macros and components to .svelte-origin/types.d.ts",
	defaultDir: '.',
	flags: { watch: { short: 'w', help: 'Keep running, and follow edits' } },

	async run(dir, { watch }) {
		const { messageOf } = await import('../compiler/diagnostic.js');
		const { folderOnDisk } = await import('../files/folders.js');
		const { createResolver } = await import('../files/resolver.js');
		const { FOLDER, INDEX } = await import('../setup/folder.js');
		const { SourceWatcher } = await import('../setup/follow.js');
		const { ProjectTypes } = await import('../setup/project-types.js');
		const root = folderOnDisk(dir);
		const folder = join(root, FOLDER);
		const types = new ProjectTypes({ root, folder, resolve: createResolver({ root }) });

		async function update(): Promise<string[]> {
			const { changed, errors } = await types.update();
			console.log(`svelte-origin: ${changed ? 'wrote' : 'kept'} ${join(dir, FOLDER, INDEX)}`);
			return [...errors.values()].map(messageOf);
		}
		for (const advice of await types.advice()) console.warn(`svelte-origin: ${advice}`);
		if (!watch) return update();

		const report = async () => printErrors(await update().catch((error) => [messageOf(error)]));
		await new SourceWatcher(types, report, { persistent: true }).run();
		return [];
	}
};
