<script>import { Tabs } from './tab.svelte.js'; const tabs = $origin.inject(Tabs);</script>{tabs.n}
