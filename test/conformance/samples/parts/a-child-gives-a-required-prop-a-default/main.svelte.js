import { Tab } from './closable.svelte';
export const make = () => $origin.create($origin([Tab], { props: $origin.props({ name: 'home' }) }), { open: true });
