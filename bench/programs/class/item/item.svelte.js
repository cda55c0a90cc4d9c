export class Listbox {
	props = $origin.props({ value: $bindable(''), children: undefined });
}

class Part {
	props = $origin.props({
		id: $props.id(),
		ref: $bindable(null),
		disabled: false,
		tabindex: -1,
		children: undefined
	});

	focus() {
		this.props.ref?.focus();
	}
}

export class Item extends Part {
	props = $origin.props([Part], {
		value: $origin.required(),
		label: '',
		textValue: $derived(this.props.label.toLowerCase()),
		index: 0,
		size: 'medium',
		onselect: undefined,
		onhighlight: undefined
	});
	listbox = $origin.inject(Listbox);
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
