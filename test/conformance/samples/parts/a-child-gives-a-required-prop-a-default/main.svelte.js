import { Tab } from './tab.svelte.js';
export const make = () => $origin.create($origin([Tab], { props: $origin.props({ name: 'home' }) }), { open: true });
