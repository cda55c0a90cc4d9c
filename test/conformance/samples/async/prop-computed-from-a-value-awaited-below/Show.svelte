<script>import { Greeting } from './o.svelte.js'; const greeting = $origin.inject(Greeting);</script>{greeting.props.text}
