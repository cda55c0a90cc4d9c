<script>import Clock from './Clock.svelte'; let zone = $state('b');</script>
<Clock {zone} /><button onclick={() => (zone = 'c')}>z</button>
