<script>import Fold from './Fold.svelte';</script><Fold />
