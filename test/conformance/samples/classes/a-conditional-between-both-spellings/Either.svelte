<script>
	import { untrack } from 'svelte';
	import { kindOf } from './kinds.svelte.js';
	let { kind } = $props();
	const Kind = kindOf(untrack(() => kind));
	const either = $origin.component(Kind), forwarded = $origin.for(Kind);
</script>
<button onclick={either.raise}>{either.props.word ?? '-'}{forwarded.level}</button>
