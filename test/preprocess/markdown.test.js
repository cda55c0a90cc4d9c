import { mdsvex } from 'mdsvex';
import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
import { compile, preprocess } from 'svelte/compiler';
import { expect, test } from 'vitest';

const SCRIPT = `<script>\n\tconst a = $origin.merge({ id: 'x' }, {});\n</script>`;
const ELEMENT = '<div {...$origin.merge(a, a)}>x</div>';

const run = async (page, preprocessors) =>
	(await preprocess(page, preprocessors, { filename: 'page.svx' })).code;

test.each([
	'See <https://example.com>.',
	'See <https://example.com/a?b=c&d=$origin.merge(1)>.',
	'Write to <someone@example.com> or <mailto:other@example.com>.',
	'See [the page](<my page.md>).',
	'A <b>bold</b> word and <a href="https://example.com">a link</a>.'
])('Markdown keeps its text and loses its macros: %s', async (text) => {
	const shown = (await run(text, [mdsvex()])).trim();
	for (const parts of [
		[text, SCRIPT, ELEMENT],
		[SCRIPT, text, ELEMENT]
	]) {
		const code = await run(parts.join('\n\n'), [svelteOriginPreprocess(), mdsvex()]);
		expect(code).toContain(shown);
		expect(code.replace(shown, '')).not.toContain('$origin');
		expect(() => compile(code, {})).not.toThrow();
	}
});
