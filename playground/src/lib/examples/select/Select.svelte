<script lang="ts" generics="Option">
	import { Listbox } from './listbox.svelte.js';

	const listbox = $origin.component(Listbox<Option>);
	const { id, label, options, format } = listbox.props;
</script>

<div class="select">
	<label for={id}>{label}</label>
	<button
		{id}
		type="button"
		role="combobox"
		aria-controls="{id}-list"
		aria-expanded={listbox.open}
		aria-activedescendant={listbox.open ? `${id}-${listbox.active}` : undefined}
		onclick={listbox.toggle}
		onkeydown={listbox.onkeydown}
		onblur={listbox.close}
	>
		{listbox.selected < 0 ? 'Choose…' : format(options[listbox.selected])}
	</button>

	<div id="{id}-list" class="card popup" role="listbox" aria-label={label} hidden={!listbox.open}>
		{#each options as option, index (option)}
			<div
				id="{id}-{index}"
				role="option"
				tabindex="-1"
				aria-selected={index === listbox.selected}
				class:active={index === listbox.active}
				onmousemove={() => (listbox.active = index)}
				onmousedown={(event) => {
					event.preventDefault(); // The button keeps the focus.
					listbox.choose(index);
				}}
			>
				{format(option)}
			</div>
		{/each}
	</div>
</div>

<style>
	.select {
		position: relative;
		display: grid;
		flex: 1;
		gap: 0.25rem;
	}

	button {
		display: flex;
		justify-content: space-between;

		&::after {
			content: '▾' / '';
		}
	}

	[role='listbox'] {
		padding: 0.25rem;
	}

	[role='option'] {
		padding: 0.4rem 0.6rem;
		border-radius: 0.375rem;
		cursor: pointer;

		&[aria-selected='true'] {
			font-weight: 600;
		}

		&.active {
			background: var(--accent);
			color: var(--surface);
		}
	}
</style>
