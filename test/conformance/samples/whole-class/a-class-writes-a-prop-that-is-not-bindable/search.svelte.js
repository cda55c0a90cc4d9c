export class Search {
	props = $origin.props({ text: 'none' });
	loud = $derived(this.props.text.toUpperCase());
	clear = () => { this.props.text = 'x'; };
}
