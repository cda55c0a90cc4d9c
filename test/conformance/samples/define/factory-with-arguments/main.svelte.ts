function Capped(max: number) {
	return $origin({ props: $origin.props({ limit: max }), clamp(n: number) { return Math.min(n, max) } });
}
export const low = $origin.create(Capped(1));
export const high = $origin.create(Capped(9));
