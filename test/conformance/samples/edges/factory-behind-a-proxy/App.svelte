<script>import { G } from './f.svelte.js'; import Child from './Child.svelte'; $origin.provide($origin.create(G, { a: 7 }));</script><Child />
