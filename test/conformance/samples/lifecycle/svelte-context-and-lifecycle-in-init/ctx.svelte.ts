import { getContext, onMount, setContext } from 'svelte';
export const Group = $origin({ n: $state(1) }, function () { setContext('group', this); onMount(() => { log.push('mounted') }) });
export const Member = $origin({ group: getContext<{ n: number }>('group') });
