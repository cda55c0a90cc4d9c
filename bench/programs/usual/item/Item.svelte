<script>
	import { Item } from './item.svelte.js';
	import { mergeProps } from './merge-props.js';

	const uid = $props.id();
	let {
		id = uid,
		ref = $bindable(null),
		disabled = false,
		tabindex = -1,
		children,
		value,
		label = '',
		textValue,
		index = 0,
		size = 'medium',
		onselect,
		onhighlight,
		...rest
	} = $props();
	const text = $derived(textValue ?? label.toLowerCase());
	const item = new Item({
		get id() {
			return id;
		},
		get ref() {
			return ref;
		},
		set ref(to) {
			ref = to;
		},
		get disabled() {
			return disabled;
		},
		get tabindex() {
			return tabindex;
		},
		get value() {
			return value;
		},
		get label() {
			return label;
		},
		get textValue() {
			return text;
		},
		get index() {
			return index;
		},
		get size() {
			return size;
		},
		get onselect() {
			return onselect;
		},
		get onhighlight() {
			return onhighlight;
		}
	});
	const attributes = $derived(mergeProps(rest, item.attributes));
</script>

<li {...attributes} bind:this={item.props.ref}>
	{#if children}{@render children()}{:else}{label}{/if}
</li>
