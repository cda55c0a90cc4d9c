import { onTestFinished, test } from 'vitest';
import {
	createConsumer,
	expectClientBuild,
	expectServerRender,
	expectTypes
} from './support/consumer.js';
import { fixture, MANIFEST } from './support/library.js';

const PUBLISHED = [
	['format-1', 'origin'],
	['format-1-more-helpers', 'origin'],
	['format-1-classes', 'class-origin'],
	['format-1-classes', 'class-plain']
];

test.each(PUBLISHED)('a library published as %s serves the %s consumer', async (name, kind) => {
	const folder = `node_modules/${MANIFEST.name}`;
	const consumer = createConsumer(kind)
		.copy(fixture(name), `${folder}/dist`)
		.write({ [`${folder}/package.json`]: JSON.stringify(MANIFEST) });
	onTestFinished(() => consumer.remove());

	expectServerRender(consumer, kind);
	await expectClientBuild(consumer, kind);
	expectTypes(consumer, kind);
});
