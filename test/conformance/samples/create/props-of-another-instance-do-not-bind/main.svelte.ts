import { Volume } from './volume.svelte';
export const first = $origin.create(Volume, { level: 5 });
export const copies = [$origin.create(Volume, first.props), $origin.create(Volume, { ...first.props }), Volume(first.props)];
