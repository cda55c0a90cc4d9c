export const tally = { n: 0 };
