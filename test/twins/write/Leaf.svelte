<!-- An ordinary component that writes its prop, to show whether a binding came through. -->
<script>
	import { offer } from './stage.js';

	let { value = $bindable() } = $props();
</script>

<q {@attach offer({ write: (to) => (value = to) })}>{value}</q>
