let n = $state(0);
export const b = $origin.bind(n);
