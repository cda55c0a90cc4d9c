<script>import Child from './Child.svelte'; let name = $state('a');</script>
{#if name === 'a'}<Child {name} />{/if}<button onclick={() => (name = 'b')}>go</button>
