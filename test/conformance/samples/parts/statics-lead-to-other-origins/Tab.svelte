<script>import { Tabs } from './tabs.svelte.js'; const item = $origin.component(Tabs.Item), tabs = $origin.component(Tabs());</script>
<button aria-label="go" onclick={() => { item.props.on = true; tabs.props.n++; }}></button>
