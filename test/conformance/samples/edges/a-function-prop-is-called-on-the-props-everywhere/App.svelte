<script module>
	const Schema = $origin.props({ sign: '$', format(amount) { return this.sign + amount; } });
	const Literal = $origin({ props: Schema, show() { return this.props.format`1`; } });
	class Price { props = $origin.props([Schema], {}); }
</script>
<script>const price = $origin.component(Price), literal = $origin.create(Literal);</script>
{price.props.format(2)} {literal.show()}
