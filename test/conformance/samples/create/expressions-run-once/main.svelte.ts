import { Volume } from './volume.svelte';
let next = 0;
const fresh = () => `id${++next}`;
export const a = $origin.create(Volume, { name: fresh(), tags: [], step: next++ });
export const b = $origin.create(Volume, { name: fresh() });
export const late = async () => $origin.create(Volume, { level: await Promise.resolve(8) });
