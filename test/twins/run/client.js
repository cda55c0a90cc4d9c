// Mounts a program, and plays its actions.
import { setImmediate } from 'node:timers/promises';
import { types } from 'node:util';
import { animationsSoFar, dropAnimations, isAnimating } from './animations.js';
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

function describe(element) {
	if (element.localName !== 'u') return element.value ?? element.localName;
	return ['class', 'title', 'style'].map((name) => element.getAttribute(name));
}

const pageOf = (target) => [target.textContent, ...elementsOf(target).map(describe)].join('|');

/** Resolves to weak references to the instances that it saw, and the sources that they read. */
export async function playClient(
	{ App, load },
	{ child, parent, start, actions },
	{ html, async }
) {
	const svelte = load('svelte');
	// An await block, a boundary and a subscriber each finish their work in a microtask.
	const waits =
		/#await|outside/.test(Object.values({ ...child, ...parent })) || child.throws !== 'nothing';
	const target = document.createElement('main');
	/** The instances that were used, each with its element. They are read again after they are removed. */
	const used = new Map();
	const instances = [];

	const find = (tag, { instance }) => {
		const all = elementsOf(target).filter((element) => element.localName === tag);
		return all[instance] ?? all[0];
	};

	async function settle() {
		svelte.flushSync();
		if (async || waits) await setImmediate();
	}

	function use(action, callback) {
		const own = offered('p', action);
		if (!own) return;
		attempt(() => {
			const instance = own.instance();
			if (!used.has(instance)) instances.push(new WeakRef(instance));
			used.set(instance, find('p', action));
			callback(instance, own);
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
		for (const instance of used.keys()) {
			for (const name of ['label', 'value', 'item']) note(() => instance.props[name]);
			note(() => instance.text);
		}
	}

	// The deriveds behind the props of `create` stand still when their owner ends or starts its outro, at whatever was
	// last read. So only an instance that was read just before its end has values to compare.
	function forgetRemoved() {
		if (child.maker === 'component') return;
		for (const [instance, element] of used) {
			const isShown = element.parentNode && stage.offers.get(element).instance() === instance;
			if (!isShown || isAnimating()) used.delete(instance);
		}
	}

	const outer = (action) => use(action, (_, own) => own[action.kind]?.(...toWrite(action)));
	const offered = (tag, action) => stage.offers.get(find(tag, action));
	const press = (action) => attempt(() => offered('b', action)?.[action.kind]());
	const inParent = (action) => stage.parent[action.kind](...toSet(action));

	// A mutation that tells nobody would show whenever something else happened to run again.
	const isReactive = (it) => types.isProxy(it.props.item);
	const tellsParent =
		child.maker === 'component' &&
		child.bindable.includes('item') &&
		parent.itemPassed === 'bind' &&
		(parent.itemSource === 'store' || parent.legacy);

	const breaksSource = parent.block === '#if on the source';

	const write = (action) => use(action, (it) => it.write(...toWrite(action)));

	async function inFork(action, change) {
		// A fork cannot hold back a store, other state that is not Svelte's, or a plain object.
		const source = parent[`${action.prop}Source`];
		const escapes = /store|outside/.test(source) || (parent.legacy && source !== 'variable');
		if (!async || escapes) return;
		await settle();
		const fork = svelte.fork(action.isEmpty ? () => {} : change);
		await settle();
		await (action.commits ? fork.commit() : fork.discard());
	}

	const players = {
		set: inParent,
		refresh: inParent,
		mutate: inParent,
		// What a handler made outlives its block, and its effects would read their props from `null`.
		toggle(action) {
			if (!breaksSource || child.maker !== 'handler') inParent(action);
		},
		fork: (action) => inFork(action, () => stage.parent.set(...toSet(action))),
		'forked write': (action) => inFork(action, () => write(action)),
		write,
		flip: (action) =>
			use(action, (it) => {
				const now = it.props[action.prop];
				const isA = now === 'a' || now?.n === 97;
				it.write(...toWrite({ ...action, written: isA ? 'c' : 'a' }));
			}),
		tick: () => void stage.outside.clock++,
		click(action) {
			attempt(() => offered('q', action)?.write(action.written));
			const options = { bubbles: true, cancelable: true, shiftKey: action.commits };
			find('u', action)?.dispatchEvent(new window.MouseEvent('click', options));
		},
		async reset(action) {
			// Svelte warns of a second call, and only the next update takes the element away.
			await settle();
			offered('em', action)?.reset();
		},
		bump: (action) => use(action, (it) => (it.onpress ?? it.bump).call(it)),
		'inner mutation': (action) => use(action, (it) => isReactive(it) && it.mutate()),
		'add part': (action) =>
			use(action, (it) =>
				it.part && !action.commits ? it.part.write(action.written) : it.addPart?.()
			),
		read(action) {
			use(action, (it, { isThing }) => {
				// In a class with props, they are a field like any other.
				const isShown = (key) => key !== 'props' || child.spelling === 'literal';
				stage.log(
					'reads',
					`keys ${Reflect.ownKeys({ ...it })
						.filter(isShown)
						.map(String)}`
				);
				stage.log('reads', `instanceof ${isThing?.()}`);
			});
			forgetRemoved();
			readAll();
		},
		freeze: (action) => use(action, (it) => Object.freeze(it)),
		destroy: outer,
		'outer write': outer,
		'outer mutation': (action) =>
			use(action, (it, own) => (isReactive(it) || tellsParent) && own[action.kind]?.()),
		'own write': outer,
		// The compiler cannot see this one, so it works only if something else makes the prop writable.
		'unseen write': (action) =>
			use(action, (it) => {
				const [name, value] = toWrite(action);
				if (child.spelling === 'class') it.props[name] = value;
			}),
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

	stage.prepare('client', load, start);
	dropAnimations();
	const hydrates = start.hydrates && child.server;
	if (hydrates) target.innerHTML = html;
	const app = (hydrates ? svelte.hydrate : svelte.mount)(App, { target });
	await settle();
	// A handler has made nothing yet.
	if (!find('p', {})) press({ kind: 'remake' });
	await settle();
	stage.record('mount', pageOf(target));

	for (const [index, action] of actions.entries()) {
		const finishAnimations = animationsSoFar();
		const pending = players[action.kind](action);
		if (pending) await pending;
		// Until its block is removed, the child would read its props from `null`. And Svelte cannot
		// show its cleanups what a plain object held before a later step.
		const mustSettle = action.kind === 'toggle' && (breaksSource || parent.legacy);
		if (action.hurried && !mustSettle) continue;
		await settle();
		if (finishAnimations()) await settle();
		stage.record(index, pageOf(target));
	}

	await settle();
	forgetRemoved();
	// A derived misses a store's last change, if it is first read after the store's component is gone.
	if (child.maker !== 'component' || /store|outside/.test(Object.values(parent))) readAll();
	svelte.unmount(app);
	await settle();
	readAll();
	// A subscription ends a few microtasks after its last reader.
	await setImmediate();
	stage.log('subscribers', stage.outside.subscribers());
	stage.record('unmount', pageOf(target));
	used.clear();
	return { instances, sources: [stage.parent, stage.outside] };
}
