// What a library's users see of annotated components, and of props that a type argument hides.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { emptyLibrary, installLibrary, runPackageCommand } from '../library/support/library.js';
import { checkout } from '../support/scratch.js';
import { tsconfig, TypedProject } from '../types/support/project.js';

const ANNOTATED = join(checkout, 'test/setup/fixtures/kinds/annotated');

test('the published declarations keep the public types', { timeout: 300_000 }, async () => {
	const library = emptyLibrary().copy(ANNOTATED, 'src/lib');
	onTestFinished(() => library.remove());
	const parent = library.read('src/lib/Parent.svelte');
	rmSync(library.path('src/lib/Parent.svelte'));
	library.write({ 'src/lib/index.ts': "export * from './keys.svelte.js';" });
	expect(runPackageCommand(library)).toMatchObject({ status: 0 });

	const app = TypedProject.create({
		'tsconfig.json': tsconfig({ skipLibCheck: false }),
		'src/Parent.svelte': parent.replaceAll("'./", "'../node_modules/origin-library/dist/"),
		'src/notes.svelte.ts': `import { SignedNote } from 'origin-library';
			$origin.create(SignedNote<number>, { text: '', rank: 1 }).props.text.trim();
			$origin.create(SignedNote<number>, { rank: 1 }); // ERR`
	});
	onTestFinished(() => app.remove());
	await installLibrary(library, app);
	expect(app.wrongVerdicts()).toEqual([]);
});
