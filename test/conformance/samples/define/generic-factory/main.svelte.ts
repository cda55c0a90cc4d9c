const Stack = <T>() => $origin({ props: $origin.props({ start: [] as T[] }), top: $state<T | null>(null) });
export const called = $origin.create(Stack<number>(), { start: [1] });
export const uncalled = $origin.create(Stack<string>, { start: ['a'] });
