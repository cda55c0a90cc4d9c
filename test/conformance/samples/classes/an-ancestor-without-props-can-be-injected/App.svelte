<script lang="ts">import { Drawer } from './kinds.svelte.js'; import Title from './Title.svelte'; $origin.provide($origin.create(Drawer<string>, { name: 'a' }));</script>
<Title />
