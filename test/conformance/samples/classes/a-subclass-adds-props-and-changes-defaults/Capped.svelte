<script lang="ts">import { Capped } from './capped.svelte.js'; const dial = $origin.component(Capped);</script>
<button onclick={() => { dial.widen(); dial.raise(); }}>{dial.describe()} {dial.turns}</button>
