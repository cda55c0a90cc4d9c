const Tally = $origin({ n: $state(0), add(by = 1) { this.n += by } });
export const a = $origin.create(Tally);
export const b = $origin.create(Tally);
