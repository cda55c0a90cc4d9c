export const Steps = $origin({ props: $origin.props({ at: 0 }), next() { this.props.at = (this.props.at + 1) % 3; } });
