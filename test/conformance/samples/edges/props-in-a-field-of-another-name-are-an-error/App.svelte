<script>import { Lamp } from './lamp.svelte.js'; $origin.component(Lamp);</script>
