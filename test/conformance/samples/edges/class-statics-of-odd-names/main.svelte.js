export class A { static origin = 'o'; static layers = [1]; static schema = 1; static props = 'p'; static make() { return 1; } props = $origin.props({ a: 1 }); }
export class P { static layers = [1]; static origin = { layers: [] }; static make() { return 2; } n = 4; }
