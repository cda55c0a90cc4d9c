<script>import Tally from './Tally.svelte';</script><Tally start={1} /><Tally start={5} />
