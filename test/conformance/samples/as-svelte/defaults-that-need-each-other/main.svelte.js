const Box = $origin({ props: $origin.props({ width: this.props.height * 2, height: this.props.width / 2 }) });
export const make = (props) => $origin.create(Box, props);
