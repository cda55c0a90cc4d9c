// Runs a sample's checks against a bundle of `indexModule`.
import assert from 'node:assert/strict';
import { JSDOM } from 'jsdom';

const squash = (text) => text.replace(/\s+/g, ' ').trim();
let uncaught = [];

let installed = [];
let hasCustomElements = false;

/** Call it after building and before importing a client bundle. */
export function installDom() {
	// A custom element can be defined only once in a window.
	if (hasCustomElements) for (const name of installed) delete globalThis[name];
	if (globalThis.document) return;
	const { window } = new JSDOM('<body></body>', {
		url: 'http://localhost/',
		pretendToBeVisual: true
	});
	window.addEventListener('error', (event) => {
		event.preventDefault();
		uncaught.push(event.error);
	});
	hasCustomElements = false;
	const { define } = window.customElements;
	window.customElements.define = function (...args) {
		hasCustomElements = true;
		define.apply(this, args);
	};
	installed = Object.getOwnPropertyNames(window).filter(
		(name) => !(name in globalThis) && !name.startsWith('_')
	);
	for (const name of installed) globalThis[name] = window[name];
}

/**
 * Rejects if a check fails or anything unexpected reaches the console. `development` says that
 * the runtime should warn. With `html`, the client hydrates that instead of mounting.
 */
export async function runSample(bundle, sample, side, { development = false, html } = {}) {
	const logged = [];
	const { warn, error } = console;
	console.warn = console.error = (...args) => logged.push(args.join(' '));
	globalThis.log = [];
	uncaught = [];
	let view;
	try {
		const { App, m } = await bundle.samples[sample.id]();
		view = side === 'server' ? serverView(bundle, App) : clientView(bundle, App, html);
		await sample[side]({
			...view,
			m,
			development,
			log: globalThis.log,
			eq: assert.deepEqual,
			ok: assert.ok,
			throws: assert.throws,
			flush: bundle.flushSync,
			warned(pattern) {
				const seen = logged.splice(0).join('\n');
				if (development) assert.match(seen, pattern);
			}
		});
	} finally {
		view?.unmount?.();
		await new Promise((done) => setTimeout(done));
		Object.assign(console, { warn, error });
	}
	if (uncaught.length) throw uncaught[0];
	assert.deepEqual(logged, [], `unexpected console output: ${logged[0]}`);
}

function clientView({ mount, hydrate, unmount, flushSync }, App, html) {
	const target = document.body.appendChild(document.createElement('main'));
	target.innerHTML = html ?? '';
	let app = App && (html ? hydrate : mount)(App, { target });
	flushSync();
	const el = (selector) => target.querySelector(selector) ?? assert.fail(`no ${selector}`);
	return {
		el,
		text: (expected, selector) =>
			assert.equal(squash((selector ? el(selector) : target).textContent), expected),
		click: (selector = 'button') => flushSync(() => el(selector).click()),
		type(selector, value) {
			el(selector).value = value;
			flushSync(() => el(selector).dispatchEvent(new window.Event('input', { bubbles: true })));
		},
		unmount() {
			if (app) unmount(app);
			app = undefined;
			flushSync();
		}
	};
}

function serverView({ render }, App) {
	const html = () => render(App).body.replace(/<!--.*?-->/g, '');
	const text = (expected) => assert.equal(squash(html().replace(/<[^>]*>/g, '')), expected);
	return { html, text };
}
