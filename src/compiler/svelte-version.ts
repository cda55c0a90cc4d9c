// What the Svelte that is installed can do.
import { compile, VERSION } from 'svelte/compiler';

const minor = Number(VERSION.split('.')[1]);

export const HAS_ABORT_SIGNAL = minor >= 35;

/** An older Svelte does not know `custom_element_props_identifier`, and warns if it is ignored. */
export const KNOWS_REST_WARNING = minor >= 38;

let warnsOfRest: boolean | undefined;

/** Whether it warns if the top level reads a rest of the props. That began in a patch, so it is asked. */
export function warnsOfReadingRest(): boolean {
	const probe = '<script>let { ...rest } = $props(); rest;</script>';
	return (warnsOfRest ??= compile(probe, { generate: false }).warnings.length > 0);
}
