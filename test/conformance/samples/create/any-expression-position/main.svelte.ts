import { Volume } from './volume.svelte';
export const list = [1, 2].map((level) => $origin.create(Volume, { level }));
export class Desk { main = $origin.create(Volume, { name: 'desk' }) }
export default $origin.create(Volume, { level: 9 }).percent;
