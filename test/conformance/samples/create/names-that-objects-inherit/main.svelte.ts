export const A = $origin({
	props: $origin.props({ __proto__: 'p', constructor: 'c', toString: 't', $given: 'g', 'a"\\b</script>': 'q' }),
	read() { return [this.props.__proto__, this.props.constructor, this.props.toString, this.props.$given, this.props['a"\\b</script>']].join('') }
});
const given = { toString: 'T' };
export const all = [$origin.create(A), $origin.create(A, { __proto__: 'P', constructor: 'C', $given: 'G' }), $origin.create(A, { ...given, __proto__: 'P' }), A({})];
