<script>import Search from './Search.svelte'; let text = $state('a');</script>
<Search {text} /><a href="#x" onclick={() => (text = 'b')}>{text}</a>
