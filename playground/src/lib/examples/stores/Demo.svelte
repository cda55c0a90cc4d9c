<script lang="ts">
	import { unit } from './settings.js';
	import { Temperature } from './temperature.svelte.js';

	let celsius = $state(20);

	const temperature = $origin.create(Temperature, { celsius });
	const text = temperature.asStore();
</script>

<div class="row">
	<output class="figure">{$text}</output>
	<input type="range" aria-label="Degrees Celsius" min="-20" max="40" bind:value={celsius} />
</div>

<div class="row" role="radiogroup" aria-label="Unit">
	<label class="row"><input type="radio" name="unit" value="C" bind:group={$unit} /> Celsius</label>
	<label class="row">
		<input type="radio" name="unit" value="F" bind:group={$unit} /> Fahrenheit
	</label>
</div>
