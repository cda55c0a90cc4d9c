<script>import { F } from './f.svelte.js'; const f = $origin.inject(F);</script>{f.props.a}{f.b}
