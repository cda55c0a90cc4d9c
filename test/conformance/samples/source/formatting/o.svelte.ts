export const Loose = $origin
	(
		{
			props: $origin
				. props /* schema */ ({ n: ($bindable (1)), },),
			get twice(): number { return ($derived(this.props.n * 2)) as number; },
			bump() { this.props!.n++; (this as any).props.n++; this['props'].n++ },
		},
	)
