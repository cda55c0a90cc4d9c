import { onTestFinished, test } from 'vitest';
import {
	createConsumer,
	expectClientBuild,
	expectServerRender,
	expectTypes
} from './support/consumer.js';
import { fixture, MANIFEST } from './support/library.js';

const PUBLISHED = ['format-1', 'format-1-more-helpers'];

test.each(PUBLISHED)('a library published as %s can be used and extended', async (name) => {
	const folder = `node_modules/${MANIFEST.name}`;
	const consumer = createConsumer('origin')
		.copy(fixture(name), `${folder}/dist`)
		.write({ [`${folder}/package.json`]: JSON.stringify(MANIFEST) });
	onTestFinished(() => consumer.remove());

	expectServerRender(consumer, 'origin');
	await expectClientBuild(consumer, 'origin');
	expectTypes(consumer, 'origin');
});
