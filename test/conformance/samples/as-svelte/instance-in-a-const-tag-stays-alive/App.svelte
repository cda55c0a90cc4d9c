<script>import { Poller } from './o.svelte.js'; let ids = $state(['a']);</script>
{#each ids as id (id)}{@const p = $origin.create(Poller, { id })}<button onclick={() => p.n++}>{p.n}</button>{/each}
