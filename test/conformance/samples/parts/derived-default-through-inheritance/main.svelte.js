const Base = $origin({ n: $state(1), props: $origin.props({ label: 'base' }), rename(to) { this.props.label = to; } });
export const Kid = $origin([Base], { props: $origin.props({ label: $bindable($derived(`n${this.n}`)) }) });
export const Loop = $origin({ props: $origin.props({ a: $derived(this.props.b), b: $derived(this.props.a) }) });
