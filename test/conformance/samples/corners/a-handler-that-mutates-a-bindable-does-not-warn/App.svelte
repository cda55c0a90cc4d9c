<script>
	const Form = $origin({ props: $origin.props({ draft: $bindable({}) }) });
	const form = $origin.component(Form);
</script>
<button onclick={() => form.props.draft.address = {}}>{Object.keys(form.props.draft)}</button>
