<script lang="ts">
	import Select from './Select.svelte';

	interface Planet {
		name: string;
		gravity: number;
	}

	const planets: Planet[] = [
		{ name: 'Mercury', gravity: 0.38 },
		{ name: 'Venus', gravity: 0.9 },
		{ name: 'Earth', gravity: 1 },
		{ name: 'Jupiter', gravity: 2.53 }
	];

	// Raw state, so that the value stays the very object that is in the list.
	let planet = $state.raw(planets[2]);
	let mass = $state(10);
</script>

<div class="row">
	<Select label="Mass" options={[1, 10, 100]} format={(kg) => `${kg} kg`} bind:value={mass} />
	<Select
		label="Planet"
		options={planets}
		format={({ name }: Planet) => name}
		bind:value={planet}
	/>
</div>

<output>On {planet.name} it feels like {(mass * planet.gravity).toFixed(1)} kg.</output>
