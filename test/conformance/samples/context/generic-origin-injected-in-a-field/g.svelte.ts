export const Grid = <T>() => $origin({ rows: $state([] as T[]) });
export const Cell = <T>() => $origin({ grid: $origin.inject(Grid<T>) });
