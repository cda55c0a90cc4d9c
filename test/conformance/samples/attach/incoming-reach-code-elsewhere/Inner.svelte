<script>let { of } = $props();</script>
<i {...of.$attachments}></i>
