<script>import { Pen } from './pen.svelte.js'; import Nib from './Nib.svelte'; $origin.provide($origin.create(Pen, { ink: 9 }));</script><Nib />
