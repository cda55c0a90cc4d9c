const Valued = <T>() => $origin.props({ value: null as T | null, size: 1 });
class Field<T> { props = $origin.props([Valued<T>()], { value: $bindable(null as T | null), size: 2 }); }
export class Text extends Field<string> { props = $origin.props([Field<string>, Valued<string>()], { hint: '' }); }
