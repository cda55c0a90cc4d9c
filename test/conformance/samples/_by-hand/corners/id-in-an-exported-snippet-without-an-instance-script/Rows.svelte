<script module>let count = 0; const nextId = () => `field-${++count}`; export { row };</script>
{#snippet row()}{const id = nextId()}<input {id} />{/snippet}
