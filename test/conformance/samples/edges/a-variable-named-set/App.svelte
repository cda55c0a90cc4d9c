<script>import { all } from './pick.svelte.js'; const Set = 'set'; const one = $origin.component(all.at(0));</script>{one.props.n}{Set}
