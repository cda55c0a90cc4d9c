import { Volume } from './volume.svelte';
export const mix = $state({ tracks: [{ name: 'a', level: 1 }] });
export const v = $origin.create(Volume, { name: $origin.bind(mix.tracks[0]!.name), level: $origin.bind(mix.tracks[0]['level']) });
