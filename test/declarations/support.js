import { onTestFinished } from 'vitest';
import { TypedProject } from '../types/support/project.js';

export const origin = (schema = 'size: 1') =>
	`export const Box = $origin({ props: $origin.props({ ${schema} }) });\n`;

export const component = (from = './box.svelte.js') => `<script lang="ts">
	import { Box } from '${from}';
	const box = $origin.component(Box);
</script>
`;

/** A project with one origin and its component, removed when the test ends. */
export function createBoxProject(files) {
	const project = TypedProject.create({
		'src/box.svelte.ts': origin(),
		'src/Frame.svelte': component(),
		...files
	});
	onTestFinished(() => project.remove());
	return project;
}
