export const names = ['name', 'length', 'props', 'layers', 'Class', 'mixin', 'meta', 'runes', 'hold', 'writes', 'site', 'fields', 'cache'];
export const Lamp = Object.assign($origin({ props: $origin.props({ on: false }), flip() { this.props.on = true; } }), Object.fromEntries(names.map((name) => [name, 0])));
export const Dimmer = $origin([Lamp], { props: $origin.props({ level: 1 }) });
const outer = $state({ on: false });
export const made = [$origin.create(Lamp, { on: outer.on }), Lamp(), $origin.create(Dimmer)];
