export const Lamp = $origin({ props: $origin.props({ watts: 1 }) });
