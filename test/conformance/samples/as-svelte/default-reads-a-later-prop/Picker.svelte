<script>import { Choice } from './parts.svelte'; const choice = $origin.component(Choice);</script>
{JSON.stringify(choice.props.value)}
