// Reads the manual's pages and their examples.
import fs from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support/scratch.js';

export const PAGES = [
	'README.md',
	'LLM.md',
	...fs.readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`)
];

/** The pages whose examples make up an app. */
export const TUTORIALS = [
	'README.md',
	'LLM.md',
	...['guide', 'recipes', 'classes', 'macros', 'literals'].map((name) => `docs/${name}.md`)
];

export const read = (page) => fs.readFileSync(join(checkout, page), 'utf8');

/** Each is `{ language, code, name }`. A block has a name if its first line is a comment with one. */
export const blocksIn = (text) =>
	[...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, code]) => ({
		language,
		code,
		name: /^(?:\/\/|<!--) ([\w+./-]+\.(?:svelte|[jt]s))(?=\s|:)/.exec(code)?.[1]
	}));
