export const merge = (...objects) => $origin.merge(...objects);
export const bound = (value) => ({ get value() { return value; }, set value(next) { value = next; } });
