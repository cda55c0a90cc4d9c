export class Fold {
	props = $origin.props({ open: $bindable(false), onchange: $origin.onchange('opne') });
}
