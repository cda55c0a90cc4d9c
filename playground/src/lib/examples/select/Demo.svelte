<script lang="ts">
	import Option from './Option.svelte';
	import Select from './Select.svelte';

	const planets = [
		{ name: 'Mercury', gravity: 0.38 },
		{ name: 'Venus', gravity: 0.9 },
		{ name: 'Earth', gravity: 1 },
		{ name: 'Mars', gravity: 0.38 },
		{ name: 'Jupiter', gravity: 2.53 },
		{ name: 'Saturn', gravity: 1.07 },
		{ name: 'Uranus', gravity: 0.89 },
		{ name: 'Neptune', gravity: 1.14 }
	];
	const kit = [
		{ name: 'Rover', mass: 200 },
		{ name: 'Solar panel', mass: 15 },
		{ name: 'Space suit', mass: 50 },
		{ name: 'Space telescope', mass: 900 },
		{ name: 'Spade', mass: 2 }
	];
	const nameOf = ({ name }: { name: string }) => name;

	let planet = $state(planets[2]);
	let cargo = $state([kit[2]]);
	let flights = $state(0);
	const mass = $derived(cargo.reduce((sum, { mass }) => sum + mass, 0));
</script>

<Select label="Planet" format={nameOf} bind:value={planet} onvaluechange={() => flights++}>
	{#each planets as value (value.name)}
		<Option {value} disabled={value.name === 'Venus'} />
	{/each}
</Select>

<Select multiple label="Cargo" format={nameOf} bind:value={cargo}>
	{#each kit as value (value.name)}
		<Option {value} />
	{/each}
</Select>

<output>On {planet.name}, {mass} kg feels like {(mass * planet.gravity).toFixed(1)} kg.</output>
<p class="note">Flights so far: {flights}</p>
