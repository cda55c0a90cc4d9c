const extra = { n: 1 };
export const B = $origin({
	...extra
});
