// A type check on TypeScript 6, with the generated types.
import { cpuSeconds } from '../lib/cpu-time.js';
import { createKitApp } from '../lib/kit-app.js';
import { compare, freshChecks, measure, SPELLINGS } from '../lib/type-checks.js';

export const COMPARED = [];

const GENERATE = 'node node_modules/svelte-origin/dist/cli.js generate-dts src';

export default async function types() {
	const [declared, ...apps] = ['literal', ...Object.keys(SPELLINGS)].map(createKitApp);
	try {
		cpuSeconds(declared, `svelte-kit sync && ${GENERATE}`);
		const run = () => measure(declared, GENERATE);
		const generate = { name: 'Literals: `generate-dts` when nothing changed', run };
		await compare('TypeScript 6', [...freshChecks(apps), generate]);
	} finally {
		for (const app of [declared, ...apps]) app.remove();
	}
}
