<script>
	import { Listbox } from './item.svelte.js';

	const listbox = $origin.provide($origin.component(Listbox));
	const rest = $origin.for('ul');
</script>

<ul role="listbox" {...rest}>{@render listbox.props.children?.()}</ul>
