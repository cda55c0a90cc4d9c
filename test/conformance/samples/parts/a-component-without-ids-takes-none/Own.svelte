<script>const id = $props.id();</script>
{id}
