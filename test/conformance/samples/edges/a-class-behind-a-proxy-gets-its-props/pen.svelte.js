const counted = (Class) => new Proxy(Class, { construct(...args) { log.push('made'); return Reflect.construct(...args); } });
export const Pen = counted(class { props = $origin.props({ ink: 3 }); });
