// A list item as a library would write it: twelve props, a computed default, an id, a bindable ref,
// a subclass, context, and rest props through `merge`.
import { printLine, table } from '../lib/measure.js';
import { sampleInChromium } from './browser.js';
import { sampleInNode } from './runtime.js';
import { bytesOf } from './size.js';

export const COMPARED = ['usual', 'class'];

const { printHeading, printRow } = table(COMPARED, [['class', 'usual']]);

export default async function item(variants) {
	const rounds = { rounds: 41, warmup: 5 };
	const { version, mount, update } = await sampleInChromium(variants, 'item/client.js', rounds);
	const server = await sampleInNode(variants, 'renderList', { entry: 'item/server.js' });
	const bytes = [];
	for (const variant of variants) bytes.push(await bytesOf(variant, 'item/app.js'));

	printHeading('1,000 list items (ms)');
	printRow(`Mount in Chromium ${version}`, mount);
	printRow('Update them all, 5 times', update);
	printRow('Render them on the server, 5 times', server);
	printLine(['Bytes, minified and gzipped', ...bytes, `${bytes[1] - bytes[0]} more`]);
}
