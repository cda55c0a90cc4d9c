<script>
	const describe = (props) => props.item.n;
	const k = $origin.component($origin({
		props: $origin.props({ item: undefined, label: 'a' }),
		get text() { return describe(this.props); },
		rename() { Object.assign(this.props, { label: 'b' }); }
	}));
</script>
<button id="rename" onclick={k.rename}>{k.text}{k.props.item.n}{k.props.label}</button>
