<script>let tone = 'a'; const attributes = $origin.merge({ class: tone }, { onclick: () => (tone = 'b') });</script>
<button {...attributes}>b</button>
