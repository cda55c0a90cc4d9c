<script>import { Field } from './kinds.svelte.js'; const field = $origin.component(Field);</script>
<p id={field.props.id}>{field.hint()} {field.listId} {field.part.props.id}</p>
