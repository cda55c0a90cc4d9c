const Leaf = $origin({});
const Part = $origin({ actions() { $inspect.trace(); return { add() { return $origin.create(Leaf); } }; } });
export const part = $origin.create(Part);
