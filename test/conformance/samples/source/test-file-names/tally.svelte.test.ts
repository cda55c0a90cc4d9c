export const t = $origin.create($origin({ n: $state(4) }));
