const Root = <T>() => { const start = 'root'; return $origin({ props: $origin.props({ p: start }), who() { return start } }, function () { log.push('root') }) };
const L = $origin([Root()], { props: $origin.props({ p: $bindable('left') }), who() { return 'left' } });
const R = $origin([Root], { _n: $state(1), get twice() { return $derived(this._n * 2) }, ask() { return this.super.who() } });
export const Both = $origin([L, R], { get twice() { return $derived(this.super.twice + 1) }, set() { this.props.p = 'set' } });
