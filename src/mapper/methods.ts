// What TypeScript may ask. One process can serve several projects.
import type { Project } from './project.js';
import type { OpenProjectParams, TransformParams } from './protocol.js';

export function mapperMethods() {
	/** By tsconfig. A project outlives its handle, since TypeScript opens it anew after each edit. */
	const projects = new Map<string, Project>();
	const open = new Map<string, Project>();

	return {
		// svelte-check drops an error from this source if the Svelte compiler gives the same one.
		initialize: () => ({ positionEncoding: 'utf-16', diagnosticSource: 'svelte' }),

		async openProject({ configFileName, projectHandle, options }: OpenProjectParams) {
			// Not sooner, as `initialize` has a time limit.
			const { Project } = await import('./project.js');
			const project = projects.get(configFileName) ?? new Project(configFileName);
			projects.set(configFileName, project);
			open.set(projectHandle, project);
			return project.open(options ?? {});
		},

		transform({ fileName, content, projectHandle }: TransformParams) {
			const project = open.get(projectHandle);
			if (!project) throw new Error(`The project "${projectHandle}" is not open.`);
			return project.transform(fileName, content);
		},

		closeProject({ projectHandle }: { projectHandle: string }) {
			open.delete(projectHandle);
		}
	};
}
