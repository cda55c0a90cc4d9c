<script lang="ts">
	interface Props {
		label: string;
		options: string[];
		value: string;
	}

	let { label, options, value = $bindable() }: Props = $props();
	const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
	{#each options as option (option)}
		<label>
			<input type="radio" {name} checked={option === value} onchange={() => (value = option)} />
			{option}
		</label>
	{/each}
</div>

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		gap: 0.125rem;
	}

	label {
		position: relative;
		padding: 0.4rem 0.65rem;
		border-radius: 0.375rem;
		color: var(--muted);
		font-size: 0.875rem;

		&:hover {
			color: var(--text);
		}

		&:has(:checked) {
			background: var(--accent-soft);
			color: var(--accent);
		}
	}

	/* It covers its label, and lends it the focus ring. */
	input {
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
		border-radius: inherit;
		appearance: none;
		cursor: pointer;
	}
</style>
