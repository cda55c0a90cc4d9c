<script>import { Clock } from './clock.svelte.js'; $origin.component(Clock);</script>
