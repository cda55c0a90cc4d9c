<script>
	const Cart = $origin({ props: $origin.props({ item: null }), pick(n) { this.props.item = { n }; } });
	let item = $state.raw({ n: 0 });
	let picks = 0;
	const cart = $origin.create(Cart, { item });
</script>
<button onclick={() => cart.pick(++picks)}>{cart.props.item.n}</button><button class="source" onclick={() => (item = { n: 9 })}>.</button>
