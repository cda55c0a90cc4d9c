// Instances' ids, beside some that an author builds from the component's. The stage numbers
// whatever is between « and », so the twins agree if the same ids are equal in both.

/** Whether the id must be the same after hydration. By hand, it then comes from the component's. */
export const idsLast = ({ ids, inScript, legacy }) => ids && inScript && !legacy;

export const idMembers = ({ ids }, twin) =>
	ids ? [{ name: 'uid', value: twin === 'byHand' ? 'newId()' : '$props.id()' }] : [];

export const idScript = ({ ids, legacy }) => ids && !legacy && 'const uid = $props.id();';

export function idMarkup(plan, twin) {
	if (!plan.ids) return;
	const holders = plan.part === 'field' ? ['it', 'it.part'] : ['it'];
	const own = twin === 'byHand' && idsLast(plan);
	const ids = [
		...holders.map((holder) => (own ? `{uid}-${holder}` : `{${holder}.uid}`)),
		...(plan.legacy ? [] : ['{uid}', '{uid}-0', '{uid}-1', '{uid}-2'])
	];
	return `<s>${ids.map((id) => `«${id}»`).join('')}</s>`;
}
