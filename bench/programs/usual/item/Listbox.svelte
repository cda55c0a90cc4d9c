<script>
	import { Listbox } from './item.svelte.js';

	let { value = $bindable(''), children, ...rest } = $props();
	new Listbox({
		get value() {
			return value;
		},
		set value(to) {
			value = to;
		}
	});
</script>

<ul role="listbox" {...rest}>{@render children?.()}</ul>
