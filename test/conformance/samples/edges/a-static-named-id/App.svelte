<script>import { Tabs } from './tab.svelte.js'; import Child from './Child.svelte'; $origin.provide($origin.create(Tabs));</script><Child />
