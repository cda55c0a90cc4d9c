export const beat = $state({ n: 0 });
export const Ticker = $origin({}, function () { $effect(() => { log.push(beat.n); }); });
