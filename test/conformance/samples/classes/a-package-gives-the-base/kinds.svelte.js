import { Emitter, Made } from 'emitter';
export class One extends Emitter { props = $origin.props({ a: $bindable(0) }); }
export class Two extends Made { props = $origin.props({ b: 0 }); }
