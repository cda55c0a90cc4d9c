<script>
	import Toast from './Toast.svelte';
	let shown = $state(true), note = $state('a'), toast = $state.raw();
</script>
{#if shown}<Toast bind:note onmade={(made) => (toast = made)} />{/if}
<p>{toast?.props.open} {toast?.props.count} {toast?.props.note}</p>
<button id="hide" onclick={() => { toast.bump(); shown = false; }}>.</button><button id="bump" onclick={() => toast.bump()}>.</button><button id="note" onclick={() => (note = 'b')}>.</button>
