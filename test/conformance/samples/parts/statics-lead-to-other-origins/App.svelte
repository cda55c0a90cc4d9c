<script>import Tab from './Tab.svelte'; let on = $state(false), n = $state(1);</script>
<Tab bind:on bind:n />{on}{n}
