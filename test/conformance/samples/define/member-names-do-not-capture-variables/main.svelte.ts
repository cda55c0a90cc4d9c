const size = 'module';
const Named = $origin({
	size: $state('member'),
	resize(size: string) { this.size = size },
	outer() { return size }
});
export const n = $origin.create(Named);
