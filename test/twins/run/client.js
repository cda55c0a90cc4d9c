// Mounts a program, and plays its actions.
import { setImmediate } from 'node:timers/promises';
import { types } from 'node:util';
import { codeOf, stage } from './stage.js';

const asProp = (prop, value) => (prop === 'item' && value ? { n: value.charCodeAt(0) } : value);
const toSet = ({ prop, value }) => [prop, asProp(prop, value)];
const toWrite = ({ prop, written }) => [prop, asProp(prop, written)];

// These walks are several times quicker than jsdom's selectors and `innerHTML`.
function elementsOf(target) {
	const elements = [];
	for (let next = target.firstElementChild; next; next = next.nextElementSibling)
		elements.push(next);
	return elements;
}

const pageOf = (target) =>
	[target.textContent, ...elementsOf(target).map((each) => each.value ?? each.localName)].join('|');

export async function playClient(
	{ App, load },
	{ child, parent, start, actions },
	{ html, async }
) {
	const svelte = load('svelte');
	const target = document.createElement('main');
	/** The instances that were used, which are read again after they are removed. */
	const used = new Set();

	const find = (tag, { instance }) => {
		const all = elementsOf(target).filter((element) => element.localName === tag);
		return all[instance] ?? all[0];
	};

	async function settle() {
		svelte.flushSync();
		if (async) await setImmediate();
	}

	function use(action, callback) {
		const offered = stage.offers.get(find('p', action));
		if (!offered) return;
		attempt(() => {
			const instance = offered.instance();
			used.add(instance);
			callback(instance, offered);
		});
	}

	function attempt(callback) {
		try {
			callback();
		} catch (error) {
			stage.log('reads', `throws ${codeOf(error)}`);
		}
	}

	function readAll() {
		const note = (read) => attempt(() => stage.log('reads', stage.exports.show(read())));
		for (const instance of used) {
			for (const name of ['label', 'value', 'item']) note(() => instance.props[name]);
			note(() => instance.text);
		}
	}

	const outer = (action) => use(action, (_, own) => own[action.kind]?.(...toWrite(action)));
	const press = (action) => stage.offers.get(find('b', action))?.[action.kind]();
	const inParent = (action) => stage.parent[action.kind](...toSet(action));

	// A mutation that tells nobody would show whenever something else happened to run again.
	const isReactive = (it) => types.isProxy(it.props.item);
	const tellsParent =
		child.maker === 'component' &&
		child.bindable.includes('item') &&
		parent.itemPassed === 'bind' &&
		(parent.itemSource === 'store' || parent.legacy);

	const breaksSource = parent.block === '#if on the source';

	const players = {
		set: inParent,
		refresh: inParent,
		mutate: inParent,
		// What a handler made outlives its block, and its effects would read their props from `null`.
		toggle(action) {
			if (!breaksSource || child.maker !== 'handler') inParent(action);
		},
		async fork(action) {
			// A fork cannot hold back a store, or the mutation of a plain object.
			const source = parent[`${action.prop}Source`];
			if (!async || source === 'store' || (parent.legacy && source !== 'variable')) return;
			await settle();
			const fork = svelte.fork(() => stage.parent.set(...toSet(action)));
			await settle();
			await (action.commits ? fork.commit() : fork.discard());
		},
		write: (action) => use(action, (it) => it.write(...toWrite(action))),
		bump: (action) => use(action, (it) => (it.onpress ?? it.bump).call(it)),
		'inner mutation': (action) => use(action, (it) => isReactive(it) && it.mutate()),
		'add part': (action) =>
			use(action, (it) =>
				it.part && !action.commits ? it.part.write(action.written) : it.addPart?.()
			),
		read(action) {
			use(action, (it, { isThing }) => {
				stage.log('reads', `keys ${Reflect.ownKeys({ ...it }).map(String)}`);
				stage.log('reads', `instanceof ${isThing?.()}`);
			});
			readAll();
		},
		freeze: (action) => use(action, (it) => Object.freeze(it)),
		destroy: outer,
		'outer write': outer,
		'outer mutation': (action) =>
			use(action, (it, own) => (isReactive(it) || tellsParent) && own[action.kind]?.()),
		'own write': outer,
		async type(action) {
			const input = find('input', action);
			if (!input) return;
			input.value = action.written ?? '';
			input.dispatchEvent(new window.Event('input', { bubbles: true }));
			// The binding reads its value again after a tick, which must not fall in a later step.
			await svelte.tick();
		},
		hide: press,
		remake: press
	};

	stage.start = start;
	if (start.hydrates) target.innerHTML = html;
	const app = (start.hydrates ? svelte.hydrate : svelte.mount)(App, { target });
	await settle();
	// A handler has made nothing yet.
	if (!find('p', {})) press({ kind: 'remake' });
	await settle();
	stage.record('mount', pageOf(target));

	for (const [index, action] of actions.entries()) {
		const pending = players[action.kind](action);
		if (pending) await pending;
		// Until its block is removed, the child would read its props from `null`. And Svelte cannot
		// show its cleanups what a plain object held before a later step.
		const mustSettle = action.kind === 'toggle' && (breaksSource || parent.legacy);
		if (action.hurried && !mustSettle) continue;
		await settle();
		stage.record(index, pageOf(target));
	}

	await settle();
	// A derived misses a store's last change, if it is first read after the store's component is gone.
	if (Object.values(parent).includes('store')) readAll();
	svelte.unmount(app);
	await settle();
	readAll();
	stage.record('unmount', pageOf(target));
}
