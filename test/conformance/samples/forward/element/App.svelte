<script>import Input from './Input.svelte';</script>
<Input placeholder="hi" oninput={() => log.push('input')} {@attach () => { log.push('attached') }} />
