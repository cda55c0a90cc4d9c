<script>export let given;</script>
<i>{given}</i> <slot percent="default" /> <slot name="foot" percent="foot" /> <slot name="side" percent="side" /> <slot name="row" percent="row" />
