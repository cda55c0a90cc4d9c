<script>import { getContext } from 'svelte'; const greeting = getContext('greeting');</script>{greeting.text}
