<script>import { Card } from './o.svelte.js'; const { props } = $origin.inject(Card);</script>
<p>{props.title} {props.tags} {props.note} {props.size} {props.tags === props.tags}</p>
