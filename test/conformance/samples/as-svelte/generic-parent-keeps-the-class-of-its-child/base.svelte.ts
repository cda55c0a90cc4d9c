export const Base = <T,>() => $origin({ items: [] as T[] });
export const shared = $origin.props({ n: 1 });
