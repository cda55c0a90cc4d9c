<script>
	class Chooser {
		props = $origin.props({ tab: undefined });
		choose(tab) { this.props.tab = tab; }
	}
	const chooser = $origin.component(Chooser);
	export const choose = (tab) => chooser.choose(tab);
</script>
<p>{chooser.props.tab}</p>
