class Dial { props = $origin.props({ level: $bindable(0) }); raise() { this.props.level++; } }
class Loud extends Dial { props = $origin.props([Dial], { onlevel: $origin.onchange('level') }); }
const Lamp = $origin({ props: $origin.props({ lit: false, onlit: $origin.onchange('lit') }), light() { this.props.lit = true; } });
export const dial = $origin.create(Loud, { onlevel: (to) => log.push(to) });
export const lamp = $origin.create(Lamp, { onlit: (to) => log.push(to) });
