import { setContext } from 'svelte';
export const Mounted = $origin({ el: $state() }, function () { setContext('k', 1); $effect(() => { log.push(this.el?.tagName) }) });
