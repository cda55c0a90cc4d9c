import { createAttachmentKey } from 'svelte/attachments';
import { KEY, type Bag, type Instance } from './format.js';

/** Adds attachment methods to `attachments`. An override takes the key of the method it replaces. */
export function attach(instance: Instance, attachments: Bag, names: string[]): Bag {
	const keys = (instance[KEY].$keys ??= {});
	for (const name of names) {
		keys[name] ??= createAttachmentKey();
		attachments[keys[name]] = instance[name];
	}
	return attachments;
}

/** The attachments among a component's props. */
export const given = (rest: Bag): Bag =>
	Object.fromEntries(Object.getOwnPropertySymbols(rest).map((key) => [key, rest[key]]));
