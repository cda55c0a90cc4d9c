class Holder { constructor({ get, set }) { this.first = get(); this.get = get; this.set = set; } }
class Sized extends Holder {
	props = $origin.props({ size: 2, area: this.props.size ** 2, unit: this.suffix, id: $props.id() });
	suffix = 'cm';
	constructor() {
		const get = () => this.props.area;
		super({ get, set: (to) => { const { props } = this; props.size = to; } });
	}
}
class Large extends Sized { props = $origin.props([Sized], { size: 10 }); }
export const made = [new Sized(), $origin.create(Sized, { size: 3 }), $origin.create(Large), new Large()];
