import { format } from 'prettier';
import * as svelte from 'prettier-plugin-svelte';
import { codeToHtml } from 'shiki';

/** Breaks up the compiler's long lines: it keeps each line on its line, however much it adds. */
export const layOut = (code: string, filepath: string) =>
	format(code, {
		filepath,
		plugins: [svelte],
		printWidth: 100,
		useTabs: true,
		singleQuote: true,
		trailingComma: 'none'
	});

/** Gives a `<pre>` element whose colours follow the page's scheme. */
export const highlight = (code: string, filename: string) =>
	codeToHtml(code.trimEnd(), {
		lang: filename.endsWith('.svelte') ? 'svelte' : 'typescript',
		themes: { light: 'github-light-default', dark: 'github-dark-default' },
		defaultColor: 'light-dark()',
		rootStyle: false,
		// With a limit, a busy machine could colour the server's copy and the browser's differently.
		tokenizeTimeLimit: 0
	});
