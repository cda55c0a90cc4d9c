import { join } from 'node:path';

/** Sources in which each name means one thing, so a rename must reach every occurrence. */
export const REFACTORING = join(import.meta.dirname, 'fixtures/refactoring');

/** Each use of a word under `folder`: its `place` to ask an editor about, and its `id` in an answer. */
export function occurrences(project, word, folder = 'src') {
	return Object.entries(project.snapshot(folder)).flatMap(([name, text]) =>
		[...text.matchAll(new RegExp(`\\b${word}\\b`, 'g'))].map(({ index }) => {
			const file = `${folder}/${name}`;
			const before = text.slice(0, index);
			const lines = before.split('\n');
			const id = `${file}:${lines.length}:${lines.at(-1).length + 1}`;
			return { file, id, place: `${before}|${word}` };
		})
	);
}
