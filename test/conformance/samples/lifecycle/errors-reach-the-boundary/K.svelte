<script>const a = $origin.component($origin({}, function () { $effect(() => { throw new Error('boom') }) }));</script>k
