const Tally = $origin({ n: $state(0), add() { this.n++ }, handler() { return this.add } });
export const a = $origin.create(Tally);
export const b = $origin.create(Tally);
