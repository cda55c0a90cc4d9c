<script>
	import { writable } from 'svelte/store';
	export let title = 'a';
	const unit = writable('g');
	const seed = [1];
	$: loud = title.toUpperCase();
	const Tag = $origin({ props: $origin.props({ text: '', loud: '', unit: '', seen: null }) });
	const tag = $origin.create(Tag, { text: title.repeat(2), loud: String(loud), unit: String($unit), seen: new Set(seed) });
	function press() {
		log.push(tag.props.text, tag.props.loud, tag.props.unit, tag.props.seen === tag.props.seen);
		title = 'b';
		$unit = 'kg';
	}
</script>
<button on:click={press}>{title}</button>
