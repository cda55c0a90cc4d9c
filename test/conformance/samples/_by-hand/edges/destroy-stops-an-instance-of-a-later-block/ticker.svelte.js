export const beat = $state({ n: 0 });
export const Ticker = () => ({ stop: $effect.root(() => { $effect(() => { log.push(beat.n); }); }) });
