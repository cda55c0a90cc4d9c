<script>import { badge, Named } from './Child.svelte'; const named = $origin.component(Named)</script>
{@render badge()} {named.props.name}
