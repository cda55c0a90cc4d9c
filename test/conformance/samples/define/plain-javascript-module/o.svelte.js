export default $origin({ n: $state(1), get twice() { return $derived(this.n * 2) }, bump() { this.n++ } });
