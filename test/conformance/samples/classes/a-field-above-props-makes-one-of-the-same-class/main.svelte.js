let left = 0;
class Chain {
	static first = new Chain();
	next = left-- > 0 ? new Chain() : null;
	props = $origin.props({ n: 0 });
}
left = 2;
export const chain = $origin.create(Chain, { n: 5 });
export const { first } = Chain;
