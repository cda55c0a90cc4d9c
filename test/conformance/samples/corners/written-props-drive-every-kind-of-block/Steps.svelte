<script>
	import { Steps } from './steps.svelte.js';
	const own = $origin.component(Steps);
	let given = $state(0);
	const made = $origin.create(Steps, { at: given });
	const mark = (at) => (node) => node.setAttribute('title', at);
</script>
<button onclick={() => { own.next(); made.next(); }}>.</button>
{#each [own, made] as steps}
	<p {@attach mark(steps.props.at)}>{#if steps.props.at % 2}odd{:else}even{/if}:{#key steps.props.at}{steps.props.at}{/key}:{#each { length: steps.props.at }, index}{index}{/each}</p>
{/each}
