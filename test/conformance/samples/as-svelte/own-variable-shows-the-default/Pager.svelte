<script>
	import { Pager } from './o.svelte.js';
	let { page, text = $bindable(), icon: Icon, tags } = $props();
	const pager = $origin.component(Pager);
	const state = () => ({ page, text });
</script>
<p>{page}/{pager.props.page} {text}/{pager.props.text} <Icon /> {tags.length}/{pager.props.tags.length}</p>
<input bind:value={text} /><i {page}></i>
<button id="next" onclick={pager.next}>.</button>
<button id="own" onclick={() => { page += 10; tags[0] = 1; log.push(state()); }}>.</button>
