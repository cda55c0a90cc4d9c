const limit = 3;
const Bag = $origin({ limit, items: [] as string[], seen: new Set<string>() });
export const a = $origin.create(Bag);
export const b = $origin.create(Bag);
