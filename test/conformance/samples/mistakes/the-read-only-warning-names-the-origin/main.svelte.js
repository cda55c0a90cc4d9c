const Lamp = $origin({ props: $origin.props({ watts: 1 }) });
export const make = () => $origin.create(Lamp);
