export const Card = $origin({ props: $origin.props({ title: '', tags: [], note: '', size: 0 }) });
