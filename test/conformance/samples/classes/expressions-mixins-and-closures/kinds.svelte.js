import { Dial } from './dial.svelte.ts';
const Named = (Base, name) => class extends Base { props = $origin.props({ name, on: $bindable(false) }); };
export const Left = Named(Dial, 'left'), Right = Named(Dial, 'right');
export default class extends Right {}
