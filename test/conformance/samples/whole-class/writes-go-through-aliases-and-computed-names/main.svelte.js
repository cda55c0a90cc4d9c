class Form {
	props = $origin.props({ a: 1, b: 2, c: 3, d: 4 });
	viaProps() { const p = this.props; p.a += 10; }
	viaSelf() { const self = this; [1].forEach(function () { self.props.b = 20; }); }
	viaPattern() { [this.props.c] = [30]; }
}
class Any { props = $origin.props({ a: 1, b: 2 }); set(name, to) { this.props[name] = to; } }
class Patched { props = $origin.props({ a: 1, b: 2 }); patch(values) { Object.assign(this.props, values); } }
export const outer = $state({ a: 5 });
export const made = [Form, Any, Patched].map((Class) => $origin.create(Class, { a: outer.a }));
