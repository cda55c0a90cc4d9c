<script lang="ts" generics="Value">
	import { Item } from './listbox.svelte.js';

	const item = $origin.component(Item<Value>);
	const attributes = $origin.merge($origin.for('div'), {
		onclick: () => item.choose(),
		onmousemove: () => item.point()
	});
</script>

<div
	{...attributes}
	id={item.props.id}
	role="option"
	aria-selected={item.selected}
	aria-disabled={item.props.disabled}
	class={[attributes.class, { active: item.active }]}
	{@attach item.attach}
>
	{item.label}
</div>

<style>
	div {
		display: flex;
		justify-content: space-between;
		padding: 0.4rem 0.6rem;
		border-radius: 0.375rem;
		cursor: pointer;

		&[aria-selected='true']::after {
			content: '✓' / '';
		}

		&[aria-disabled='true'] {
			color: var(--edge);
			cursor: default;
		}

		&.active {
			background: var(--accent);
			color: var(--surface);
		}
	}
</style>
