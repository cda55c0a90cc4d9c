<script>
	import { Volume } from './volume.svelte.js';
	let name = 'a';
	let level = 1;
	const volume = $origin.create(Volume, { name: name.toUpperCase(), level: $origin.bind(level) });
	function change() { name = 'b'; volume.raise(); }
</script>
<button onclick={change}>{volume.props.name} {volume.percent}</button>
