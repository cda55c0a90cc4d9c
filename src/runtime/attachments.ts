import { createAttachmentKey } from 'svelte/attachments';
import { fromEntries, isSymbol, ownKeys } from './basics.js';
import { KEY, type Bag, type Instance } from './format.js';

/** Adds attachment methods to `attachments`. An override takes the key of the method it replaces. */
export const attach = (instance: Instance, attachments: Bag, names: string[]): Bag => {
	const keys = (instance[KEY].$keys ??= {});
	for (const name of names) attachments[(keys[name] ??= createAttachmentKey())] = instance[name];
	return attachments;
};

/** The attachments among a component's props. */
export const given = (rest: Bag): Bag =>
	fromEntries(
		ownKeys(rest)
			.filter(isSymbol)
			.map((key) => [key, rest[key]])
	);
