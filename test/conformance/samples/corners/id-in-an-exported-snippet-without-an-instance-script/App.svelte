<script>import { row } from './Rows.svelte';</script>
{@render row()}{@render row()}
