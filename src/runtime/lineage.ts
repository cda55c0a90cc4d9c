import { idOf, type Layer, type Origin } from './format.js';

/** These origins and their ancestors, each once, ancestors first. */
export function lineage(origins: Origin[]): Origin[] {
	const seen = new Set<object>();
	return origins
		.flatMap((origin) => origin.layers.map((layer) => layer.origin))
		.filter((origin) => !seen.has(idOf(origin)) && seen.add(idOf(origin)));
}

/** The names that are `$state` or plain fields once all these layers are applied. */
export const fieldsOf = (layers: Layer[]): string[] =>
	layers.reduce<string[]>(
		(fields, { origin, members }) => [
			...fields.filter((name) => !Object.hasOwn(members, name)),
			...(origin.meta.fields ?? [])
		],
		[]
	);
