<script>import { SvelteMap } from 'svelte/reactivity'; import Child from './Child.svelte'; $origin.provide(new SvelteMap([[1, 2]])); $origin.provide($origin.create(EventTarget));</script><Child />
