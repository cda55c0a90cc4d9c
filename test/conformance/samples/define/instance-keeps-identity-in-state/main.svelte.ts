const Item = $origin({ n: $state(0) });
export const item = $origin.create(Item);
export const list = $state([item]);
