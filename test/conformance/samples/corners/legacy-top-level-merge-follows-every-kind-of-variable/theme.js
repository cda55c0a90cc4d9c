export const theme = { name: 'light' };
