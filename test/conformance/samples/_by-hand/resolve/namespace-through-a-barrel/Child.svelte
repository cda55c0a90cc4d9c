<script>
	import { switches } from './lib/index.js';
	let { on = $bindable(false) } = $props();
	const s = new (switches.get())({ get on() { return on; }, set on(to) { on = to; } });
</script>
<button onclick={s.flip}>flip</button>
