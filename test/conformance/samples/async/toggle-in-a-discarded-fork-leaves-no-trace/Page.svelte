<script>
	import { fork } from 'svelte';
	const Menu = $origin({ props: $origin.props({ n: 0, open: $bindable(false) }), toggle() { this.props.open = !this.props.open; } });
	const menu = $origin.component(Menu);
	let preload;
</script>
<button id="hover" onclick={() => (preload = fork(menu.toggle))}>h</button><button id="leave" onclick={() => preload.discard()}>l</button><button id="press" onclick={menu.toggle}>p</button>
<b>{#if menu.props.open}open{:else}shut{/if}</b>
