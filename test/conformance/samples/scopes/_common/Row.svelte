<script>export let given;</script>
<i>{given}</i><slot percent={7} />
