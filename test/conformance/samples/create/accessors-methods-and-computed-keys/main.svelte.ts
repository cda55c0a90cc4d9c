import { Volume } from './volume.svelte';
export const source = $state({ level: 1, name: 'a' });
const key = 'name';
export const v = $origin.create(Volume, ({
	get level() { return source.level },
	set level(to) { source.level = to },
	[key]: $origin.bind(source
		// the same on both sides
		.name),
	...null,
	tags() { return 'method' }
}) as never);
