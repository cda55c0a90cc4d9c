export const Pure = <T>() => $origin({ rows: [] as T[], again() { return Pure<T>() } });
export const Capturing = () => { let made = 0; return $origin({ id: ++made }) };
let Current = $origin({ which: 1 });
export const OnCurrent = () => $origin([Current], {});
export const swap = () => { Current = $origin({ which: 2 }) };
