export const Greeting = $origin({ props: $origin.props({ text: '' }) });
