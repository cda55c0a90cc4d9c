<script>import { A, P } from './main.svelte.js'; const a = $origin.inject(A), p = $origin.inject(P);</script>{a.props.a}{p.n}
