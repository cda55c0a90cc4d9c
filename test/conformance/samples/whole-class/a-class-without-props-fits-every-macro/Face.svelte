<script>import { Clock } from './clock.svelte.js'; const clock = $origin.inject(Clock), bus = $origin.inject(EventTarget, 'none');</script>{clock.zone} {bus}
