// The props of an origin, while its parts are merged.
import type { SchemaRef } from '../compiler/index.js';

export interface Prop {
	bindable: boolean;
	/** This or an earlier declaration is bindable. */
	wasBindable: boolean;
	isBoolean: boolean;
	isHiddenRequired: boolean;
	/** It differs between the branches of a conditional. */
	varies: boolean;
}

export type Props = ReadonlyMap<string, Prop>;

export function withSchema(earlier: Props, { props, booleans, hiddenRequired }: SchemaRef): Props {
	const merged = new Map(earlier);
	for (const { name, bindable } of props) {
		merged.set(name, {
			bindable,
			wasBindable: bindable || !!earlier.get(name)?.wasBindable,
			isBoolean: !!booleans?.includes(name),
			isHiddenRequired: !!hiddenRequired?.includes(name),
			varies: false
		});
	}
	return merged;
}

/** The props of all the branches of a conditional. */
export function ofAnyBranch(branches: Props[]): Props {
	const merged = new Map<string, Prop>();
	for (const name of new Set(branches.flatMap((branch) => [...branch.keys()]))) {
		const each = branches.flatMap((branch) => branch.get(name) ?? []);
		const bindable = each.some((prop) => prop.bindable);
		merged.set(name, {
			bindable,
			wasBindable: each.some((prop) => prop.wasBindable),
			isBoolean: each.some((prop) => prop.isBoolean),
			isHiddenRequired: each.every((prop) => prop.isHiddenRequired),
			varies:
				each.length < branches.length ||
				each.some((prop) => prop.varies || prop.bindable !== bindable)
		});
	}
	return merged;
}
