const Tree = $origin({
	props: $origin.props({ depth: 0 }),
	child: this.props.depth < 2 ? $origin.create(Tree, { depth: this.props.depth + 1 }) : null
}, () => { log.push(this.props.depth) });
export const tree = $origin.create(Tree);
