<script lang="ts">import { List } from './list.svelte.js'; const list = $origin.inject(List<string>);</script>{list.props.items}
