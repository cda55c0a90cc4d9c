class Tag { text = this.format(); props = $origin.props({ name: 'guest' }); format() { return `Hi ${this.props.name}`; } }
export const make = () => $origin.create(Tag);
