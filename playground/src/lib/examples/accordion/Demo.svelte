<script lang="ts">
	import Accordion from './Accordion.svelte';
	import Content from './AccordionContent.svelte';
	import Item from './AccordionItem.svelte';
	import Trigger from './AccordionTrigger.svelte';

	let topic = $state<string | undefined>('delivery');
	let returns = $state<HTMLElement | null>(null);
	let steps = $state(['Grind']);
	let locked = $state(false);

	// It runs before the trigger's own handler, and can stop it.
	const guard = (event: MouseEvent) => locked && event.preventDefault();
</script>

<div class="accordions">
	<Accordion bind:value={topic} class="card">
		<Item value="delivery">
			<h2><Trigger>Delivery</Trigger></h2>
			<Content>Orders leave within two working days.</Content>
		</Item>
		<Item value="gifts" disabled>
			<h2><Trigger>Gift wrapping</Trigger></h2>
			<Content>It is back in December.</Content>
		</Item>
		<Item value="returns">
			<h2><Trigger bind:ref={returns} onclick={guard}>Returns</Trigger></h2>
			<Content>Send anything back within thirty days.</Content>
		</Item>
	</Accordion>

	<div class="row">
		<button onclick={() => returns?.focus()}>Go to Returns</button>
		<label class="row"><input type="checkbox" bind:checked={locked} /> Lock it</label>
		<p class="note">Open: <output aria-label="Topic">{topic ?? 'none'}</output></p>
	</div>

	<Accordion
		type="multiple"
		value={['Grind']}
		onvaluechange={(value: string[]) => (steps = value)}
		class="card"
		style="border-style: dashed"
	>
		{#each Object.entries( { Grind: 'Medium fine.', Pour: 'In slow circles.' } ) as [step, how] (step)}
			<Item value={step}>
				<h2><Trigger>{step}</Trigger></h2>
				<Content>
					{#snippet child({ props })}
						<section {...props}>{how}</section>
					{/snippet}
				</Content>
			</Item>
		{/each}
	</Accordion>

	<p class="note">Open: <output aria-label="Steps">{steps.join(', ') || 'none'}</output></p>
</div>

<style>
	.accordions {
		display: grid;
		gap: 1rem;
	}

	h2 {
		margin: 0;
		font: inherit;
	}

	.accordions :global {
		.accordion {
			padding-block: 0.25rem;
		}

		.accordion-item + .accordion-item {
			border-top: 1px solid var(--line);
		}

		.accordion-trigger {
			display: flex;
			align-items: center;
			justify-content: space-between;
			width: 100%;
			padding-inline: 0;
			border: 0;
			background: none;
			font-weight: 600;

			&::after {
				content: '+' / '';
			}

			&[aria-expanded='true']::after {
				content: '−' / '';
			}

			&:disabled {
				color: var(--edge);
				cursor: default;
			}
		}

		.accordion-content {
			padding-bottom: 0.5rem;
			color: var(--muted);
		}
	}
</style>
