export const Box = $origin({
	a: $state<string | undefined>(undefined),
	b: $state(undefined) as undefined | number,
	c: $state({ n: 0 }) satisfies { n: number },
	d: $state.raw([1] as number[])!,
	fill() { this.a = 'a'; this.b = 2; this.c.n = 3; this.d = [4] }
});
