<script>$effect(() => { throw new Error('boom') });</script>k
