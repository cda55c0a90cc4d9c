import { Base, shared } from './base.svelte';
export const Kid = <T,>() => $origin([Base<T>()], { size() { return Math.max(this.items.length, 0); } });
export const Named = () => $origin({ props: shared });
