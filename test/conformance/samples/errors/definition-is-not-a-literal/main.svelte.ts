const body = { n: 1 };
export const B = $origin(body);
