// Declarations need TypeScript to read the whole project. A run can skip all that if every file
// which the last run read is as it was.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { findNearest } from '../files/find.js';
import { hashOf, Memo } from './memo.js';
import { searchFiles } from './search.js';
import type { Report } from './sidecars.js';

interface LastRun {
	/** Every declaration of a component that was there afterwards, hand-written ones included. */
	sidecars: string[];
	report: Report;
}

const isSidecar = (file: string) => file.endsWith('.svelte.d.ts');

/** Brings the declarations under a folder up to date, for a process that does so once. */
export async function updateSidecars(directory: string, dryRun = false): Promise<Report> {
	const files = searchFiles(directory);
	const sources = files.filter((file) => !isSidecar(file));
	const configs = ['tsconfig.json', 'jsconfig.json', 'package.json'].flatMap(
		(name) => findNearest(directory, [name]) ?? []
	);
	const modules = findNearest(directory, ['node_modules']);
	const cache = modules && join(modules, '.cache/svelte-origin', `${hashOf(directory)}.json`);
	const memo = cache ? new Memo<LastRun>(cache, [sources, configs]) : undefined;

	const last = memo?.get(directory);
	if (last && isDeepStrictEqual(last.sidecars, files.filter(isSidecar))) return last.report;

	for (const file of sources) memo?.hash(file);
	const { Sidecars } = await import('./sidecars.js');
	const read = new Set([...sources, ...configs]);
	const report = await new Sidecars(directory, {
		dryRun,
		onRead: (file) => read.add(file)
	}).update();

	if (memo && !dryRun && report.errors.length === 0) {
		const sidecars = searchFiles(directory).filter(isSidecar);
		for (const file of [...report.written, ...report.removed]) memo.forget(file);
		const unchanged = [...report.written, ...report.unchanged].sort();
		const again = { ...report, written: [], removed: [], unchanged };
		memo.set(directory, { sidecars, report: again }, [...read, ...sidecars]);
		memo.save();
	}
	return report;
}

export async function removeSidecars(directory: string, dryRun = false): Promise<Report> {
	const { Sidecars } = await import('./sidecars.js');
	return new Sidecars(directory, { dryRun }).clean();
}
