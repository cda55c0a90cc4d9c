<script>import { One, Two } from './kinds.svelte.js'; const one = $origin.component(One), two = $origin.component(Two);</script>
{one.props.a}{two.props.b}{one.listeners.length}
