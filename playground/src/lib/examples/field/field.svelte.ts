/** Returns what is wrong with a value, if anything is. */
export type Rule = (value: string) => string | undefined;

export class Field {
	props = $origin.props({
		id: $props.id(),
		label: $origin.required<string>(),
		value: $bindable(''),
		rules: [] as Rule[]
	});

	#touched = $state(false);
	problem = $derived(this.props.rules.map((rule) => rule(this.props.value)).find(Boolean));
	/** The problem, once the user has had a chance to get it right. */
	error = $derived(this.#touched ? this.problem : undefined);

	touch = () => (this.#touched = true);

	/** An attachment that keeps the browser's own form validation up to date. */
	validity = (input: HTMLInputElement) => input.setCustomValidity(this.problem ?? '');
}
