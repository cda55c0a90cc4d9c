import { Fold } from './fold.svelte.js';
export class Heard extends Fold { props = $origin.props({ onchange: $origin.onchange('shut') }); }
