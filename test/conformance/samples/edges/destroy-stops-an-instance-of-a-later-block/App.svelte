<script>import { Ticker, beat } from './ticker.svelte.js'; let rows = $state([]);</script>
{#each rows as row}{const ticker = $origin.create(Ticker)}<button id="stop" onclick={() => $origin.destroy(ticker)}>{row}</button>{/each}
<button id="add" onclick={() => rows.push('a')}>+</button><button id="beat" onclick={() => beat.n++}>b</button>
