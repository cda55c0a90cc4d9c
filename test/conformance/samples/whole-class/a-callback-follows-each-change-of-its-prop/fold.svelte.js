export class Fold {
	props = $origin.props({ open: $bindable(false), onOpenChange: $origin.onchange('open') });
	toggle = () => (this.props.open = !this.props.open);
	show = () => (this.props.open = true);
}
