export class S { props = $origin.props({ open: $bindable(false), onopen: $origin.onchange('open') }); toggle = () => { this.props.open = !this.props.open; }; }
