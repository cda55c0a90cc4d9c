import { Common, Titled } from './schemas.svelte';
export const ByName = $origin({ props: Titled, show() { this.props.open = true } });
export const Extended = $origin({ props: $origin.props([Common], { id: 'own' }) });
