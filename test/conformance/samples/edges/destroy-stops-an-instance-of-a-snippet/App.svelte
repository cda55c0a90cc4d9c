<script>import { Ticker, beat } from './ticker.svelte.js'; import Drawer from './Drawer.svelte';</script>
<Drawer>{const ticker = $origin.create(Ticker, { ...{} })}<button id="stop" onclick={() => $origin.destroy(ticker)}>x</button></Drawer>
<button id="beat" onclick={() => beat.n++}>b</button>
