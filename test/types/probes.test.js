import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { TypedProject } from './support/project.js';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);

function createProbes() {
	const project = TypedProject.create().copy(fixture('probes'), 'src');
	onTestFinished(() => project.remove());
	return project;
}

test('svelte-check is right with generated declarations', () => {
	const project = createProbes();
	expect(project.cli('generate-dts', 'src')).toMatchObject({ status: 0, stderr: '' });
	expect(project.wrongVerdicts()).toEqual([]);
});

test('svelte-check is right with a $props() line and no generated file', () => {
	expect(createProbes().copy(fixture('native'), 'src/lib').wrongVerdicts()).toEqual([]);
});
