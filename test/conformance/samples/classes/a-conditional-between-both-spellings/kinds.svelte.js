import { Dial } from './dial.svelte.ts';
const Plain = $origin({ props: $origin.props({ level: 0, word: $bindable('a') }), raise() { this.props.word += '!'; } });
export function kindOf(name) { if (name === 'dial') return Dial; return Plain; }
