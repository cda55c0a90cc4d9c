<script>import { Theme } from './theme.svelte.js'; import Child from './Child.svelte'; $origin.provide($origin.create(Theme({ colour: 'red' })));</script><Child />
