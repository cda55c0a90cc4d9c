import type { Snippet } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { Typeahead } from './typeahead.svelte.js';

/** All of a select but the form of its value, which is left to a subclass. */
export abstract class Listbox<Value> {
	props = $origin.props({
		id: $props.id(),
		label: $origin.required<string>(),
		placeholder: 'Choose…',
		format: (value: Value) => String(value),
		/** What tells values apart, if their text does not. `===` would fail on `$state`'s proxies. */
		key: $derived.by((): ((value: Value) => unknown) => this.props.format),
		children: $origin.required<Snippet>()
	});

	open = $state(false);
	/** The item that Enter would choose. */
	active = $state<Item<Value>>();
	#elements = new SvelteMap<Item<Value>, Element>();
	#typeahead = new Typeahead();

	abstract readonly chosen: Value[];
	abstract choose(value: Value): void;

	get text() {
		return this.chosen.map((value) => this.props.format(value)).join(', ');
	}

	same(a: Value, b: Value) {
		return this.props.key(a) === this.props.key(b);
	}

	has(value: Value) {
		return this.chosen.some((other) => this.same(other, value));
	}

	/** Lists an item, until the function that this returns is called. */
	add(item: Item<Value>, element: Element) {
		this.#elements.set(item, element);
		return () => {
			this.#elements.delete(item);
			if (this.active === item) this.active = undefined;
		};
	}

	/** The items that can be chosen, in the page's order, which a keyed block may have changed. */
	#enabled() {
		return [...this.#elements]
			.sort(([, a], [, b]) =>
				a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
			)
			.map(([item]) => item)
			.filter((item) => !item.props.disabled);
	}

	show() {
		const items = this.#enabled();
		this.active = items.find((item) => item.selected) ?? items[0];
		this.open = true;
	}

	close() {
		this.open = false;
		this.active = undefined;
		this.#typeahead.clear();
	}

	onclick = (event: { currentTarget: HTMLElement }) => {
		event.currentTarget.focus(); // Safari would not.
		if (this.open) this.close();
		else this.show();
	};

	onkeydown = (event: KeyboardEvent) => {
		if (!event.ctrlKey && !event.metaKey && this.#press(event.key)) event.preventDefault();
	};

	/** Acts on a key, and says whether it is one of ours. */
	#press(key: string) {
		const { open } = this;
		if (key === 'Escape') {
			this.close();
			return open;
		}

		// A space chooses, unless it is in the middle of a name.
		const types = key.length === 1 && (key !== ' ' || this.#typeahead.typed !== '');
		if (!types && !['ArrowUp', 'ArrowDown', 'Home', 'End', 'Enter', ' '].includes(key))
			return false;
		if (!open) this.show();

		const items = this.#enabled();
		if (types) {
			this.active = this.#typeahead.find(key, items, this.active) ?? this.active;
			return true;
		}

		this.#typeahead.clear();
		if (key === 'Home' || key === 'End') this.active = items.at(key === 'Home' ? 0 : -1);
		else if (!open) return true;
		else if (key === 'Enter' || key === ' ') this.active?.choose();
		else {
			const at = items.findIndex((item) => item.active);
			this.active = items[at + (key === 'ArrowUp' ? -1 : 1)] ?? this.active;
		}
		return true;
	}
}

export class Single<Value> extends Listbox<Value> {
	override props = $origin.props([Listbox<Value>], {
		multiple: $origin.optional<false>(),
		value: $bindable($origin.optional<Value>()),
		onvaluechange: $origin.onchange('value')
	});

	chosen = $derived(this.props.value === undefined ? [] : [this.props.value]);

	choose(value: Value) {
		this.close();
		if (!this.has(value)) this.props.value = value;
	}
}

export class Multiple<Value> extends Listbox<Value> {
	override props = $origin.props([Listbox<Value>], {
		multiple: $origin.required<true>(),
		value: $bindable<Value[]>([]),
		onvaluechange: $origin.onchange('value')
	});

	chosen = $derived(this.props.value);

	choose(value: Value) {
		const others = this.chosen.filter((other) => !this.same(other, value));
		this.props.value = this.has(value) ? others : [...others, value];
	}
}

export class Item<Value> {
	props = $origin.props({
		id: $props.id(),
		value: $origin.required<Value>(),
		disabled: false
	});

	/** No type crosses context, so it is up to the parent to give both parts the same `Value`. */
	listbox = $origin.inject(Listbox<Value>);
	label = $derived(this.listbox.props.format(this.props.value));
	selected = $derived(this.listbox.has(this.props.value));
	active = $derived(this.listbox.active === this);

	choose() {
		if (!this.props.disabled) this.listbox.choose(this.props.value);
	}

	point() {
		if (!this.props.disabled) this.listbox.active = this;
	}

	attach = (element: Element) => {
		$effect(() => {
			if (this.active) element.scrollIntoView({ block: 'nearest' });
		});
		return this.listbox.add(this, element);
	};
}
