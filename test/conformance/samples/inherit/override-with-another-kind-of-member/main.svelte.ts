const A = $origin({ x: 1, y: $state(1), z: null });
const B = $origin([A], { x: $state(2), get y() { return 2 }, z() { return 2 } });
export const go = () => $origin.create(B);
