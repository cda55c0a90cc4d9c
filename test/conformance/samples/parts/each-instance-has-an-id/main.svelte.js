export const make = () => $origin.create($origin({ uid: $props.id() })).uid;
