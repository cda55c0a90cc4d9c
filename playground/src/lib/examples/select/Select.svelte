<script lang="ts" generics="Value">
	import { untrack } from 'svelte';
	import { Multiple, Single } from './listbox.svelte.js';

	// The class is chosen once. To switch later, put the select in a `{#key}` block.
	let { multiple }: { multiple?: boolean } = $props();
	const listbox = $origin.component(untrack(() => multiple) ? Multiple<Value> : Single<Value>);
	$origin.provide(listbox);

	const { id, label, placeholder, children } = listbox.props;
	const attributes = $origin.merge($origin.for('button'), {
		onclick: listbox.onclick,
		onkeydown: listbox.onkeydown,
		onblur: () => listbox.close()
	});
</script>

<div class="select">
	<label for={id}>{label}</label>
	<button
		{...attributes}
		{id}
		type="button"
		role="combobox"
		aria-controls="{id}-list"
		aria-expanded={listbox.open}
		aria-activedescendant={listbox.active?.props.id}
	>
		<span>{listbox.text || placeholder}</span>
	</button>

	<!-- The button keeps the focus when the list is clicked. -->
	<div
		id="{id}-list"
		class="card popup"
		role="listbox"
		tabindex="-1"
		aria-label={label}
		aria-multiselectable={listbox instanceof Multiple}
		hidden={!listbox.open}
		onmousedown={(event) => event.preventDefault()}
	>
		{@render children()}
	</div>
</div>

<style>
	.select {
		position: relative;
		display: grid;
		flex: 1;
		grid-template-columns: minmax(0, 1fr);
		gap: 0.25rem;
	}

	button {
		display: flex;
		justify-content: space-between;
		gap: 0.5rem;

		&::after {
			content: '▾' / '';
		}
	}

	span {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}

	[role='listbox'] {
		overflow-y: auto;
		max-height: 13rem;
		padding: 0.25rem;
		scroll-padding: 0.25rem;
	}
</style>
