import { onTestFinished, test } from 'vitest';
import {
	createConsumer,
	expectClientBuild,
	expectServerRender,
	expectTypes
} from './support/consumer.js';
import { fixture, MANIFEST } from './support/library.js';

test('a library published in compiled format 1 can be used and extended', async () => {
	const folder = `node_modules/${MANIFEST.name}`;
	const consumer = createConsumer('origin')
		.copy(fixture('format-1'), `${folder}/dist`)
		.write({ [`${folder}/package.json`]: JSON.stringify(MANIFEST) });
	onTestFinished(() => consumer.remove());

	expectServerRender(consumer, 'origin');
	await expectClientBuild(consumer, 'origin');
	expectTypes(consumer, 'origin');
});
