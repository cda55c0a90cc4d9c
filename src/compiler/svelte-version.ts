// What the Svelte that is installed can do.
import { VERSION } from 'svelte/compiler';

const minor = Number(VERSION.split('.')[1]);

export const HAS_ABORT_SIGNAL = minor >= 35;

/** An older Svelte does not know `custom_element_props_identifier`, and warns if it is ignored. */
export const KNOWS_REST_WARNING = minor >= 38;
