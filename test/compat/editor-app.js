import { expect } from 'vitest';
import { addEveryKind, kitApp, syncKit } from '../setup/support.js';
import { installPacked } from '../support/pack.js';
import { TypedProject } from '../types/support/project.js';

const TOOLS = { svelte: '5', vite: '8', typescript: '6', 'svelte-language-server': 'latest' };
const KIT = { '@sveltejs/kit': '2', '@sveltejs/vite-plugin-svelte': '7' };

/** A SvelteKit app with the language server, every kind of component, and these files. */
export async function installEditorApp(files) {
	const { root } = await installPacked({ ...TOOLS, ...KIT });
	const app = addEveryKind(new TypedProject(root)).write({ ...kitApp(), ...files });
	expect(syncKit(app).status).toBe(0);
	return app;
}
