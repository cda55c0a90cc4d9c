<script>import Fold from './Fold.svelte';</script><Fold onopen={(to) => log.push(to)} />
