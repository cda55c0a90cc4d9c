<script>
	import Tally from './o.svelte.js';
	const t = $origin.create(Tally);
</script>
<button onclick={t.bump}>{t.twice}</button>
