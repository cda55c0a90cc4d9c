export const Odd = $origin({ props: $origin.props({ constructor: 'c', toString: $bindable('t'), $$x: 'x', '</script>': 's' }) });
