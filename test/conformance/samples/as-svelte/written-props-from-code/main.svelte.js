const Field = $origin({ props: $origin.props({ id: 0, text: 'none' }), edit() { this.props.text = 'typed'; } },
	function () { $effect(() => { log.push(this.props.text); }); });
export const source = new (class { data = $state.raw({}); user = $state({ name: 'a' }); })();
export const spread = () => $origin.create(Field, { ...source.data });
export const named = () => $origin.create(Field, { text: source.user.name });
