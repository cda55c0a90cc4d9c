<script>import { Menu } from './parts.svelte.js'; import Item from './Item.svelte'; $origin.create(Menu, { title: 'file' });</script><Item />
