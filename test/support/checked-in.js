// Output that is checked in, so that a review sees it change. To update all of it:
//
//   npm run build && npx vitest run -u -t 'as checked in' /compiled library/classes declarations/components
import { expect } from 'vitest';

/** Compares `files`, a list of `[name, text]`, with `snapshots/<snapshot>.snap` beside the running test. */
export async function expectAsCheckedIn(snapshot, files) {
	expect(files, `the files of ${snapshot}`).not.toEqual([]);
	const sections = files
		.toSorted(([one], [other]) => (one < other ? -1 : 1))
		.map(([name, text]) => `==== ${name} ====\n${text.trimEnd()}\n`);
	await expect(sections.join('\n')).toMatchFileSnapshot(`snapshots/${snapshot}.snap`);
}
