<script>import { Ticker, beat } from './ticker.svelte.js'; let rows = $state([]);</script>
{#each rows as row}{const ticker = Ticker()}<button id="stop" onclick={ticker.stop}>{row}</button>{/each}
<button id="add" onclick={() => rows.push('a')}>+</button><button id="beat" onclick={() => beat.n++}>b</button>
