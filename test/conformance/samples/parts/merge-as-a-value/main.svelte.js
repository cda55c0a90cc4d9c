export const merge = (...objects) => $origin.merge(...objects);
