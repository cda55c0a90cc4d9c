<script lang="ts">import { List } from './list.svelte.js'; import Item from './Item.svelte'; $origin.provide($origin.component(List<string>));</script><Item />
