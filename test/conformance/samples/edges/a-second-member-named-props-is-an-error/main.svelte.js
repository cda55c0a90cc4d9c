export class Trigger {
	props = $origin.props({ pressed: false });
	props = $derived({ role: 'button' });
}
