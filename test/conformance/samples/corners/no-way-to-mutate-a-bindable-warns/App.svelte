<script>
	import Picker from './Picker.svelte';
	const Form = $origin({ props: $origin.props({ draft: $bindable({}), own: $bindable({}) }) });
	let { own = $bindable() } = $props();
	const form = $origin.component(Form);
	const { draft } = form.props;
	function statement() {
		form.props.draft.a = {}
		form.props.draft.b ??= []
		draft.c = {};
		own.d = {};
	}
	const arrow = () => (form.props.draft.a.deep = own.e = []);
	const replace = () => (form.props.draft = own = {});
</script>
<button id="statement" onclick={statement}>s</button>
<button id="arrow" onclick={arrow}>a</button>
<button id="replace" onclick={replace}>r</button>
<Picker bind:value={form.props.draft.picked} />
<p>{JSON.stringify([form.props.draft, own])}</p>
