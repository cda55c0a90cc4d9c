<script>import Chooser from './Chooser.svelte'; let list = $state(['a', 'b']), one = $state('a');</script>
<p><Chooser many most={2} bind:picked={list} /></p><b><Chooser bind:picked={one} /></b><i>{list.join('+')} {one}</i>
