export class Tag { props = $origin.props({ text: 'none' }); constructor(mark) { this.mark = mark; } get html() { return this.mark + this.props.text; } }
export const kinds = [Tag];
