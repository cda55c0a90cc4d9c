export class Tag {
	props = $origin.props({ text: 'none' });
	constructor(open, close) { this.html = open + this.props.text + close; }
}
