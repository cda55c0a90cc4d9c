<script>import { Choice } from './parts.svelte.js'; const choice = $origin.component(Choice);</script>
{JSON.stringify(choice.props.value)}
