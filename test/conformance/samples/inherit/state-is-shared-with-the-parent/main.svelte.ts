const Base = $origin({ n: $state(0), mode: $state('base'), read() { return `${this.n} ${this.mode}` } });
const Sub = $origin([Base], { mode: $state('sub'), set() { this.n = 5 } });
export const s = $origin.create(Sub);
