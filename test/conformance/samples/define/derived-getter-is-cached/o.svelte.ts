export const Sum = $origin({
	n: $state(1),
	get square() { return $derived((log.push('run'), this.n ** 2)) }
});
