class Shop {
	props = $origin.props({ sum: 2 });
	open() { return $origin.create($origin({ props: $origin.props({ sum: 10 }), add: () => this.props.sum++ })); }
}
export const till = $origin.create(Shop).open();
