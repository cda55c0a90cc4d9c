import { getContext, setContext } from 'svelte';

const LISTBOX = Symbol('listbox');

export class Listbox {
	constructor(props) {
		this.props = props;
		setContext(LISTBOX, this);
	}
}

class Part {
	constructor(props) {
		this.props = props;
	}

	focus() {
		this.props.ref?.focus();
	}
}

export class Item extends Part {
	listbox = getContext(LISTBOX);
	highlighted = $state(false);
	selected = $derived(this.listbox.props.value === this.props.value);

	select = () => {
		if (this.props.disabled) return;
		this.listbox.props.value = this.props.value;
		this.props.onselect?.();
		this.focus();
	};

	highlight = () => {
		this.highlighted = true;
		this.props.onhighlight?.();
	};

	attributes = $derived({
		id: this.props.id,
		role: 'option',
		class: `item item-${this.props.size}`,
		tabindex: this.props.tabindex,
		'aria-selected': this.selected,
		'aria-disabled': this.props.disabled,
		'aria-posinset': this.props.index + 1,
		'data-text': this.props.textValue,
		'data-highlighted': this.highlighted || undefined,
		onclick: this.select,
		onpointerenter: this.highlight
	});
}
