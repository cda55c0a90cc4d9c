/** Returns what is wrong with a value, if anything is. */
export type Rule = (value: string) => string | undefined;

export const Field = $origin({
	props: $origin.props({
		id: $props.id(),
		label: $origin.required<string>(),
		value: $bindable(''),
		rules: [] as Rule[]
	}),

	_touched: $state(false),

	get problem() {
		const { rules, value } = this.props;
		return $derived(rules.map((rule) => rule(value)).find(Boolean));
	},
	/** The problem, once the user has had a chance to get it right. */
	get error() {
		return this._touched ? this.problem : undefined;
	},

	touch() {
		this._touched = true;
	},

	// An attachment: it keeps the browser's own form validation up to date.
	$validity(input: HTMLInputElement) {
		input.setCustomValidity(this.problem ?? '');
	}
});
