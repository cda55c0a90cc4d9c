export class Note { props = $origin.props({ text: 'a', tone: 'calm' }); length = $derived(this.props.text.length); }
