// What the runtime assumes of Svelte beyond its documents, tried in plain Svelte. Each test is a row
// of the table in docs/architecture.md. `npm run test:range` runs them on every release.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { Project } from '../range/project.js';
import { chosenReleases } from '../range/releases.js';
import { installDom } from '../support/conformance-run.js';
import { checkout } from '../support/scratch.js';

/** `code` is the body of a function. It may use `show`, which mounts or renders `App`. */
const ASSUMPTIONS = {
	'A derived that has been read keeps what is assigned to it until its source changes': {
		code: `
			let source = $state(1);
			let value = $derived(source);
			const read = () => value;
			read();
			value = 5;
			assert.equal(read(), 5);
			source = 2;
			assert.equal(read(), 2);`
	},
	'Assigning a derived reaches its readers after its owner is gone': {
		code: `
			let read, assign;
			const stopOwner = $effect.root(() => {
				let value = $derived.by(() => 1);
				[read, assign] = [() => value, (to) => (value = to)];
			});
			const stop = $effect.root(() => { $effect(() => { log.push(read()); }); });
			flushSync();
			stopOwner();
			flushSync(() => assign(2));
			stop();
			assert.deepEqual(log, [1, 2]);`
	},
	'A derived may write state inside `untrack`': {
		code: `
			let held = $state();
			const value = $derived(untrack(() => (held = 1)));
			assert.deepEqual((() => [value, held])(), [1, 1]);`
	},
	'A reaction tracks state that a derived inside it creates': {
		code: `
			let list;
			const make = () => { const made = $state([]); return made; };
			const apart = () => { const value = $derived.by(make); return value; };
			const stop = $effect.root(() => { $effect(() => { log.push((list ??= untrack(apart)).length); }); });
			flushSync();
			flushSync(() => list.push(1));
			stop();
			assert.deepEqual(log, [0, 1]);`
	},
	'`$effect.tracking()` is true in a derived that nothing tracks': {
		code: `
			const tracks = $derived($effect.tracking());
			assert.equal(untrack(() => tracks), true);`
	},
	'`$effect.pre` throws if no effect is running': {
		code: 'assert.throws(() => { $effect.pre(() => {}); });'
	},
	'On the server, `onDestroy` throws if no component is rendering': {
		side: 'server',
		code: 'assert.throws(() => onDestroy(() => {}));'
	},
	'On the server, a derived outside a render is computed on each read, or only as it is made': {
		side: 'server',
		code: `
			const value = $derived(log.push('run'));
			const before = log.length;
			(() => [value, value])();
			assert.equal(log.length, before || 2);`
	},
	'A derived that is computed again first stops the effects that it made': {
		code: `
			let on = $state(true);
			const stop = $effect.root(() => {
				const host = $derived.by(() => { if (on) { $effect.pre(() => () => log.push('stopped')); } });
				untrack(() => host);
				on = false;
				untrack(() => host);
				assert.deepEqual(log, ['stopped']);
			});
			stop();`
	},
	'A derived that is read again resumes those of its effects that have a teardown': {
		since: '5.51',
		App: `<script>
			let shown = $state(true);
			const value = $derived.by(() => { $effect.pre(() => { log.push('+'); return () => log.push('-'); }); return 1; });
			export const toggle = () => (shown = !shown);
		</script>{#if shown}{value}{/if}`,
		code: `
			const { toggle } = show();
			flushSync(toggle);
			flushSync(toggle);
			assert.deepEqual(log, ['+', '-', '+']);`
	},
	'`getAllContexts` gives each component one map of its own': {
		Child: `<script>import { getAllContexts } from 'svelte'; log.push(getAllContexts());</script>`,
		App: `<script>
			import { getAllContexts } from 'svelte';
			import Child from './Child.svelte';
			log.push(getAllContexts(), getAllContexts());
		</script><Child />`,
		code: `
			show();
			assert.ok(log[0] === log[1] && log[1] !== log[2]);`
	},
	"`getAbortSignal` throws in a component's script, and not in an untracked effect": {
		since: '5.35',
		App: `<script>
			import { getAbortSignal } from 'svelte';
			function ask() { try { log.push(!!getAbortSignal()); } catch { log.push(false); } }
			ask();
		</script><p use:ask></p>`,
		code: `
			show();
			assert.deepEqual(log, [false, true]);`
	},
	'A prop can have a second name in `$props()`, which gives what the parent passes': {
		Child: `<script>
			let { n: passed, n: held = $bindable() } = $props();
			(() => { held = 2; log.push([passed, held]); })();
		</script>`,
		App: `<script>import Child from './Child.svelte'; let n = $state(1);</script><Child n={1} /><Child bind:n />`,
		code: `
			show();
			assert.deepEqual(log, [[1, 2], [2, 2]]);`
	},
	'A spread binds the props that have a setter of their own, and calls it with no `this`': {
		Child: `<script>let { a = $bindable(), b = $bindable() } = $props(); (() => { a = 1; b = 2; log.push(b); })();</script>`,
		App: `<script>
			import Child from './Child.svelte';
			const given = { get a() { return 0; }, set a(to) { log.push(this, to); }, get b() { return 0; } };
		</script><Child {...given} />`,
		code: `
			show();
			assert.deepEqual(log, [undefined, 1, 2]);`
	},
	'All attachment keys have one description': {
		code: `
			assert.ok(createAttachmentKey().description);
			assert.equal(createAttachmentKey().description, createAttachmentKey().description);`
	}
};

const moduleOf = ({ code, App }) => `
	import { flushSync, mount, onDestroy, untrack } from 'svelte';
	import { createAttachmentKey } from 'svelte/attachments';
	${App ? "import App from './App.svelte';" : ''}
	function show() {
		const app = mount(App, { target: document.createElement('div') });
		flushSync();
		return app;
	}
	export default function (assert) { ${code} }`;

describe.each(await chosenReleases())('Svelte $version', (release) => {
	const project = new Project(release);
	afterAll(() => project.remove());
	// The manual's limits say what follows on the releases before `since`.
	const made = Object.entries(ASSUMPTIONS).filter(
		([, { since }]) => !since || release.since(since)
	);

	test.each(made.map(([name, assumption], id) => [name, assumption, id]))(
		'%s',
		async (_, assumption, id) => {
			const { side = 'client', App = '', Child = '' } = assumption;
			project.write({
				[`${id}/main.svelte.js`]: moduleOf(assumption),
				[`${id}/App.svelte`]: App,
				[`${id}/Child.svelte`]: Child
			});
			installDom();
			globalThis.log = [];
			const load = project.start({ side, development: false, async: false });
			(await load(`./${id}/main.svelte.js`)).default(assert);
		}
	);
});

test('the manual has the same list', () => {
	const page = fs.readFileSync(join(checkout, 'docs/architecture.md'), 'utf8');
	const [, section] = page.split('## What the runtime assumes');
	const rows = section.split('\n## ')[0].match(/^\|.*/gm).slice(2);
	expect(rows.map((row) => row.split('|')[1].trim())).toEqual(Object.keys(ASSUMPTIONS));
});
