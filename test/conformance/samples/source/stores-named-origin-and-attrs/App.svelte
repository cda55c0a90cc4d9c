<script>
	import { derived, writable } from 'svelte/store';
	const origin = writable({ props: 'p', host: 'h' });
	const attrs = writable({ title: 't', for: 'f' });
	const upper = derived(origin, ($origin) => $origin.host.toUpperCase());
</script>
<p {...$attrs}>{$origin.props} {$attrs.for} {$upper}</p>
