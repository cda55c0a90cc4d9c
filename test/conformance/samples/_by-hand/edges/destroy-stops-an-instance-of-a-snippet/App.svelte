<script>import { Ticker, beat } from './ticker.svelte.js'; import Drawer from './Drawer.svelte';</script>
<Drawer>{const ticker = Ticker()}<button id="stop" onclick={ticker.stop}>x</button></Drawer>
<button id="beat" onclick={() => beat.n++}>b</button>
