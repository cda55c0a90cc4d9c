export const Pen = new Proxy(class { props = $origin.props({ ink: $bindable(3) }); }, { construct: (...args) => Reflect.construct(...args) });
