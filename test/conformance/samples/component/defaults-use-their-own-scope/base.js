export const base = 20;
