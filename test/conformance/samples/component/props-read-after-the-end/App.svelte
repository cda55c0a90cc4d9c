<script>import Child from './Child.svelte'; let name = $state('a');</script>
{#if name === 'a'}<Child {name} step={name === 'a' ? 1 : 2} />{/if}<button onclick={() => (name = 'b')}>go</button>
