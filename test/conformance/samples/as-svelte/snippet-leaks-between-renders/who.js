export const request = { user: '' };
