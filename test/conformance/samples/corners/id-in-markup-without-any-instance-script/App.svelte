<script module>import { Field } from './field.svelte.js';</script>
{#each [1, 2] as n}{@const field = $origin.create(Field)}<input id={field.id} value={n} />{/each}
