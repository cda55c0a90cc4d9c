<script>import { Owner } from './o.svelte.js'; const { field } = $origin.create(Owner);</script>
<i id={field.label.props.id}></i><i id={field.later()}></i>
