export const Pick = $origin({ props: $origin.props({ value: $bindable() }), choose() { this.props.value = 'tea'; } });
