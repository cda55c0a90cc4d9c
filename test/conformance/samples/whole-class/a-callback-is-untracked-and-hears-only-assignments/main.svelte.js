class List {
	props = $origin.props({ items: $bindable([]), size: 1, onitems: $origin.onchange('items'), onsize: $origin.onchange('size') });
	constructor() { this.props.size = 2; }
}
const Lamp = $origin({ props: $origin.props({ lit: false, onlit: $origin.onchange('lit') }) });
export const outer = $state({ items: [], seen: 0 });
export const make = () => $origin.create(List, { items: $origin.bind(outer.items), onitems: (to) => log.push([...to, outer.seen]), onsize: (to) => log.push(to) });
export const lamp = $origin.create(Lamp, { lit: outer.lit, onlit: () => log.push('lit') });
export const inEffect = (run) => $effect.root(() => { $effect(run); });
