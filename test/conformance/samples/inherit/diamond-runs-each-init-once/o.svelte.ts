const hook = (name: string) => { log.push(name); return () => log.push('~' + name) };
const Root = $origin({ n: $state(0) }, function () { return hook('root') });
const L = $origin([Root], { left() { this.n += 1 } }, function () { return hook('l') });
const R = $origin([Root], { right() { this.n += 10 } }, function () { return hook('r') });
export const Both = $origin([L, R], {}, function () { this.left(); this.right(); return hook('both') });
