<script>import K from './K.svelte'; let user = $state({ name: 'a' });</script>
{#if user}<K name={user.name} />{/if}<button id="off" onclick={() => (user = null)}>x</button>
