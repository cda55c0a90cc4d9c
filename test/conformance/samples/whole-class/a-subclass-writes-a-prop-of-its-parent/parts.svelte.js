export class Label { props = $origin.props({ text: 'a' }); loud = $derived(this.props.text.toUpperCase()); }
export class Editable extends Label { props = $origin.props([Label], {}); edit = () => (this.props.text += '!'); }
