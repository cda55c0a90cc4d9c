import { base } from './base.js';
const WIDTH = base * 2;
const format = (n: number) => `${n}px`;
export const Pane = $origin({ props: $origin.props({ width: WIDTH, height: $bindable(base), format }) });
