import { mix } from 'tiny-mix';
class Named { props = $origin.props({ name: 'nameless' }); }
const Sized = (Base) => class extends Base { props = $origin.props({ size: 1 }); };
export class Knob extends mix(Named, Sized) { props = $origin.props({ turn: 0 }); }
