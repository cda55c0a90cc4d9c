<script lang="ts">let input = $attrs.for('input');</script>
<input {...input} />
