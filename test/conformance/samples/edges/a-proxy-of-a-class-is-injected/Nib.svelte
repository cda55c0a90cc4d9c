<script>import { Pen, Plain } from './pen.svelte.js';</script>{$origin.inject(Pen).props.ink}{$origin.inject(Plain).props.ink}
