import { Resets } from './resets.js';
export class Labelled extends Resets { props = $origin.props({ label: 'x' }); }
