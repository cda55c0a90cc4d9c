const names = ['props','layers','Class','meta','mixin','runes','hold','writes','fields','site','cache','waiting','maker','origin','name','length','key','functions','call','__proto__x'];
export const F = Object.freeze(Object.assign($origin({ props: $origin.props({ a: $bindable(1) }), up() { this.props.a++; } }), Object.fromEntries(names.map((n) => [n, 'x']))));
export const G = $origin([F], { props: $origin.props({ b: 2 }) });
export const make = () => [$origin.create(F, { a: 3 }), $origin.create(G), F({ a: 5 })];
