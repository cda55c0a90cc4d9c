<script>import Pair from './Pair.svelte';</script>
<Pair /> <Pair />
