export const secret = Symbol();
const name = 'computed';
const A = $origin({
	[name]: $state(1),
	[secret]: $state(2),
	['literal']: $state(3),
	'with space': $state(4),
	5: $state(5),
	static: 6, get: 7, async: 8,
	get [name + 'Sum']() { return $derived(this[name] + this[secret] + this.literal + this['with space'] + this[5]) }
});
export const a = $origin.create(A);
