export const settings = { n: 0 };
