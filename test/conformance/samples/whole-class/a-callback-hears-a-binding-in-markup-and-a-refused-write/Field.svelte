<script module>class Field { props = $origin.props({ value: $bindable(''), oninput: $origin.onchange('value') }); }</script>
<script>const field = $origin.component(Field);</script><input bind:value={field.props.value} />
