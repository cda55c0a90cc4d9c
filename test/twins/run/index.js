// Runs one twin of a program: twice on the server, then in a page.
import { idsLast } from '../write/ids.js';
import { planOf } from '../write/plan.js';
import { playClient } from './client.js';
import { forgetCopy } from './linker.js';
import { codeOf, stage } from './stage.js';

/** Gives the HTML of the last render, which starts as the page does. */
async function playServer({ App, load }, start, async) {
	let html;
	for (const [index, values] of [{ label: 'other', value: 'user' }, start].entries()) {
		stage.prepare('server', load, values);
		stage.ids.clear();
		const result = load('svelte/server').render(App);
		html = (async ? await result : result).body;
		stage.record(`render ${index + 1}`, html.replace(/<!--.*?-->/g, ''));
	}
	return html;
}

/** Gives the records of `play`, with its warnings and uncaught errors. */
async function observe(play) {
	const { warn, error } = console;
	const onProblem = (problem) => stage.log('errors', codeOf(problem));
	const onError = (event) => {
		event.preventDefault();
		onProblem(event.error);
	};
	console.warn = console.error = (...parts) => stage.log('warnings', codeOf(parts.join(' ')));
	window.addEventListener('error', onError);
	// This hears of unhandled rejections too.
	process.on('uncaughtException', onProblem);
	try {
		await play();
	} catch (problem) {
		onProblem(problem);
		stage.record('crash', '');
	} finally {
		// Svelte may have more work queued, and more errors to throw.
		await new Promise(setImmediate);
		Object.assign(console, { warn, error });
		window.removeEventListener('error', onError);
		process.off('uncaughtException', onProblem);
	}
	return stage.finish();
}

/**
 * Gives `{ compiler, server, client, remains }`: the compiler's warnings, the records of each side,
 * and what `playClient` leaves.
 */
export async function run(linker, program, twin) {
	const { mode, server: onServer } = program.child;
	const async = mode.startsWith('async');
	const link = (side) =>
		linker.link(program, twin, { side, async, development: mode.endsWith('development') });
	let html = '';
	let linked, remains;

	const server = await observe(async () => {
		if (onServer) html = await playServer(await link('server'), program.start, async);
	});
	const client = await observe(async () => {
		linked = await link('client');
		const hydrates = onServer && program.start.hydrates;
		if (!hydrates || !idsLast(planOf(program.child))) stage.ids.clear();
		remains = await playClient(linked, program, { html, async });
	});
	if (client.some(({ errors }) => errors.length)) forgetCopy(linked?.copy);
	return { compiler: linked?.warnings ?? [], server, client, remains };
}
