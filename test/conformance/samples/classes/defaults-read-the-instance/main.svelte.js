class Card {
	props = $origin.props({ name: 'tea', title: `Add ${this.props.name}`, hint: $derived(this.#mark + this.props.name), id: $props.id() });
	#mark = '*';
	hintId = `${$props.id()}-hint`;
}
export const source = $state({ name: 'a' });
export const card = $origin.create(Card, { name: source.name });
export const other = new Card();
