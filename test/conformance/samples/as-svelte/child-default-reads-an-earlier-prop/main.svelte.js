import { Base } from './o.svelte.js';
const Named = $origin([Base], { props: $origin.props({ name: 'tea', label: `Add ${this.props.name}` }) });
export const make = () => $origin.create(Named);
