import { createSubscriber } from 'svelte/reactivity';
const subscribe = createSubscriber(() => { log.push('start'); return () => log.push('stop'); });
export const source = { get current() { subscribe(); return 1; } };
