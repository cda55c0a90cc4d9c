export const request = { user: '', Parent: undefined, schema: undefined };
