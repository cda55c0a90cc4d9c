const A = $origin({ n: $state(1), get twice() { return $derived(this.n * 2) } }, function () {});
export const a = $origin.create(A);
export const stop = () => $origin.destroy(a);
