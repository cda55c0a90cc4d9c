export class Menu { props = $origin.props({ picked: $bindable(''), children: $origin.required() }); }
export class WideMenu extends Menu {}
export class Entry {
	props = $origin.props({ name: $origin.required() });
	menu = $origin.inject(Menu);
	chosen = $derived(this.menu.props.picked === this.props.name);
	attributes = $derived({ 'aria-pressed': this.chosen, onclick: () => (this.menu.props.picked = this.props.name) });
}
