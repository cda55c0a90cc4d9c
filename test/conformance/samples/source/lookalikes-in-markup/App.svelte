<!-- <script>let x = $origin.component(Old)</script> -->
<svelte:head><script type="application/json">"$origin.for(1)"</script></svelte:head>
<script lang="ts">
	const Word = $origin({ props: $origin.props({ word: 'hi' }) });
	let w = $origin.component(Word);
</script>
<code title="$origin.create(X)">$origin.component(Word) {w.props.word}</code>
<style>code::after { content: '$origin({})' }</style>
