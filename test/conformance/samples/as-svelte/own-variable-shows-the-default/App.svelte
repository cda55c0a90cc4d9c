<script>import Pager from './Pager.svelte';</script>
<Pager />
