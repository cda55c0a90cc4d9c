const Items = <T>() => $origin({ props: $origin.props({ items: [] as T[] }) });
const Counted = <T>() => $origin([Items<T>()], { get size() { return $derived(this.props.items.length) } });
export const c = $origin.create(Counted<string>(), { items: ['a', 'b'] });
