<script>const plain = $origin.component($origin({ part: $origin.create($origin({})) }));</script>
