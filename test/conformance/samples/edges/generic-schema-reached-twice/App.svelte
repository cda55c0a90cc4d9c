<script>import Text from './Text.svelte'; let value = $state('a');</script><Text bind:value />{value}
