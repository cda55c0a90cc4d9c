<script>import { A, P } from './main.svelte.js'; import Child from './Child.svelte'; $origin.provide($origin.create(A, { a: 2 })); $origin.provide($origin.create(P));</script><Child />
