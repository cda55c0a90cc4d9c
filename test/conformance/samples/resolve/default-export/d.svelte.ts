export default $origin({ props: $origin.props({ on: $bindable(false) }), flip() { this.props.on = !this.props.on } });
