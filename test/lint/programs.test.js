// Our rules on whole programs: they agree with the build, and report nothing that is right.
import { join, relative } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { checkout } from '../support/scratch.js';
import { TypedProject } from '../types/support/project.js';
import { createESLint, PARSERS } from './support.js';

/** The samples that spring a trap on purpose, to show what happens. */
const ON_PURPOSE = {
	'svelte-origin/no-readonly-prop-write': [
		'component/outer-write-needs-bindable',
		'corners/the-warning-names-the-step-that-is-left'
	],
	// These run, but TypeScript rejects them.
	'svelte-origin/no-untyped-this': [
		'as-svelte/default-reads-a-later-prop',
		'define/defaults-of-every-kind',
		'define/derived-by-and-derived-field',
		'define/every-kind-of-method',
		'define/generated-names-avoid-the-authors',
		'define/initialiser-reads-a-later-getter',
		'define/initialisers-see-props-and-earlier-fields',
		'define/recursive-origin',
		'inherit/super-of-every-kind'
	]
};

const project = TypedProject.create();
afterAll(() => project.remove());

async function reportsIn(root, folder, ...configs) {
	const results = await createESLint(root, PARSERS, ...configs).lintFiles(folder);
	return results.flatMap(({ filePath, messages }) =>
		messages.map((report) => ({ file: relative(join(root, folder), filePath), ...report }))
	);
}

const describeReport = ({ file, line, ruleId, message }) => `${file}:${line} ${ruleId} ${message}`;
const isOurs = ({ ruleId }) => ruleId?.startsWith('svelte-origin/');

test('the playground has no report', async () => {
	const validCompile = { rules: { 'svelte/valid-compile': 'error' } };
	const reports = await reportsIn(join(checkout, 'playground'), 'src', validCompile);
	expect(reports.filter(({ ruleId, fatal }) => ruleId || fatal).map(describeReport)).toEqual([]);
});

test('a conformance sample has a report only if it is wrong', async () => {
	const samples = await loadSamples({ async: true });
	writeSamples(project.path('samples'), samples);
	const reports = await reportsIn(project.root, 'samples');
	const reportsOf = (id) => reports.filter(({ file }) => file.startsWith(join(id, '/')));

	const wrong = samples.flatMap(({ id, error, warning }) => {
		const own = reportsOf(id);
		if (error) return own.length ? [] : `${id} has no report`;
		const isExpected = ({ ruleId }) =>
			ON_PURPOSE[ruleId]?.includes(id) || (warning && ruleId === 'svelte-origin/compiler-warnings');
		return own.filter((report) => isOurs(report) && !isExpected(report)).map(describeReport);
	});
	const missed = Object.entries(ON_PURPOSE).flatMap(([rule, ids]) =>
		ids
			.filter((id) => !reportsOf(id).some(({ ruleId }) => ruleId === rule))
			.map((id) => `${id} has no report of ${rule}`)
	);
	expect([...wrong, ...missed]).toEqual([]);
});
