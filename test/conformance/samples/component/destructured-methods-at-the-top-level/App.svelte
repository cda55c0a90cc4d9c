<script>import Child from './Child.svelte'; let child = $state();</script>
<Child bind:this={child} /> <button id="outer" onclick={() => child.raise()}>up</button>
