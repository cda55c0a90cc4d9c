<script>import { getContext } from 'svelte'; const props = getContext('card');</script>
<p>{props.title} {props.tags} {props.note} {props.size} {props.tags === props.tags}</p>
