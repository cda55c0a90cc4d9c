export const List = <T>() => class { props = $origin.props({ items: [] as T[] }); };
