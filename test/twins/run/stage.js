// What a program imports as `./stage.js`, and the record of what it does.
import { createOutside } from './outside.js';

const show = (...values) => values.map(showOne).join();

function showOne(value) {
	if (typeof value === 'function') return 'function';
	if (!value || typeof value !== 'object') return String(value);
	let text = '';
	for (const key of Object.keys(value)) text += ` ${key}:${showOne(value[key])}`;
	return `{${text} }`;
}

/** The code of a Svelte error or warning. Other messages name variables, which differ. */
export function codeOf(problem) {
	const text = String(problem?.message ?? problem);
	return (
		/svelte\.dev\/e\/(\w+)/.exec(text)?.[1] ??
		(problem?.name === 'TypeError' ? 'TypeError' : text.split('\n')[0])
	);
}

class Stage {
	/** 'server' or 'client'. */
	side;
	/** What `createOutside` gave for this render or page. */
	outside;
	/** A number for each id, in the order in which they first showed. */
	ids = new Map();
	/** The parent's first values. */
	start;
	/** The parent's actions. */
	parent;
	/** The actions that a child offers, by the element that they are attached to. */
	offers = new WeakMap();
	#records = [];
	#logs = {};
	#running = new Set();
	#count = 0;
	#lastId = 0;
	#marks = {};

	/** Sets up for a render or a page. `load` imports from its copy of Svelte. */
	prepare(side, load, { label, value }) {
		this.side = side;
		this.start = { label, value };
		this.outside = createOutside(load('svelte/reactivity'), { label, value, clock: 0 });
	}

	/** Gives a record for each step so far, and starts afresh. */
	finish() {
		this.#logs = {};
		this.#running.clear();
		this.#count = 0;
		this.parent = this.outside = undefined;
		return this.#records.splice(0);
	}

	log(channel, text) {
		(this.#logs[channel] ??= []).push(text);
	}

	/** Replaces each id with its number. One that is not fit for an attribute stays as it is. */
	#numberIds(page) {
		return page.replace(/«[\w.-]+»/g, (id) => {
			if (!this.ids.has(id)) this.ids.set(id, this.ids.size);
			return `«${this.ids.get(id)}»`;
		});
	}

	record(step, page) {
		const { effects = [], lifetimes = [], reads = [], warnings = [], errors = [] } = this.#logs;
		const { caught = [], handlers = [], markup = [], subscribers = [] } = this.#logs;
		this.#logs = {};
		// Nothing says in which order an owner and its part start and end, so each has its own list.
		const idOf = (text) => text.split(' ')[1];
		const byInstance = (a, b) => idOf(a).localeCompare(idOf(b));
		if (lifetimes.some((text) => idOf(text).endsWith('/part'))) effects.sort(byInstance);
		this.#records.push({
			step,
			errors,
			caught,
			page: this.#numberIds(page),
			reads,
			running: [...this.#running].map(({ text }) => text).sort(),
			lifetimes: lifetimes.sort(byInstance),
			effects,
			handlers,
			// After an await, the elements of a component start in no set order.
			markup: markup.sort(),
			subscribers,
			warnings: [...new Set(warnings)].sort()
		});
	}

	#run(channel, text) {
		const entry = { text };
		this.#running.add(entry);
		this.log(channel, `start ${text}`);
		return (...values) => {
			this.#running.delete(entry);
			this.log(channel, `stop ${text} ${show(...values)}`.trim());
		};
	}

	exports = {
		show,
		/** A number that differs for each component, in each render. */
		count: () => ++this.#count,
		first: () => ({ label: this.start.label, value: this.start.value, item: { n: 1 } }),
		defined: (object) =>
			Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)),
		/** Logs the run of an init, and returns what its cleanup calls. */
		begin: (id, name) => this.#run('lifetimes', `${id} ${name}`),
		/** Logs the run of an effect, and returns its teardown. */
		watch: (id, name, ...values) =>
			this.#run(id === 'markup' ? id : 'effects', `${id} ${name}=${show(...values)}`),
		hear: (value) => this.log('handlers', `heard ${value}`),
		note: (text) => this.log('handlers', text),
		/** An attachment for each name, and always the same one. */
		marks: new Proxy(this.#marks, {
			get: (marks, name) => (marks[name] ??= () => this.#run('markup', `markup mark=${name}`))
		}),
		action: (_, value) => {
			const update = (to) => this.log('markup', `action ${to}`);
			update(value);
			return { update };
		},
		/** A transition. */
		move: (_, value, { direction }) => {
			this.log('markup', `${direction} ${value}`);
			return { duration: 1 };
		},
		/** Throws for one of the values, in the page. */
		check: (value) => {
			if (value === 'b' && this.side === 'client') throw new Error('not b');
			return value;
		},
		caught: (error) => this.log('caught', codeOf(error)),
		newId: () => `id-${++this.#lastId}`,
		onServer: () => this.side === 'server',
		outside: () => this.outside,
		expose: (actions) => (this.parent = actions),
		offer: (actions) => (element) => void this.offers.set(element, actions)
	};
}

export const stage = new Stage();
