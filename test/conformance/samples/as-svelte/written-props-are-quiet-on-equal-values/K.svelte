<script>
	const k = $origin.component($origin({
		props: $origin.props({ a: 0, b: $bindable(0), title: '' }),
		set(to) { this.props.a = this.props.b = to; }
	}, function () { $effect(() => { log.push(`${this.props.a}${this.props.b}`); }); }));
</script>
<button id="zero" onclick={() => k.set(0)}>.</button><button id="one" onclick={() => k.set(1)}>.</button><button id="none" onclick={() => k.set(undefined)}>.</button>
