import { Label } from './label.svelte.js';
const Base = $origin({ label: $origin.create(Label) });
export const Field = $origin([Base], { later() { return { id() { return $props.id(); } }.id(); } });
export const Owner = $origin({ field: $origin.create(Field) });
