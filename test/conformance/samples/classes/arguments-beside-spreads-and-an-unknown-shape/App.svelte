<script>
	import View from './Tag.svelte';
	import { Tag } from './tag.svelte.js';
	const given = { text: 'b' };
	const all = [$origin.create(Tag, { ...given }, '1'), $origin.create(Tag, given, '2'), $origin.create(Tag, undefined, '3'), $origin.create(() => Tag, { text: given.text + '!' }, '4')];
</script>
<View text="a" /> {all.map((tag) => tag.html)}
