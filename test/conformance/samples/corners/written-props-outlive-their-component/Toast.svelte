<script>
	const Toast = $origin({ props: $origin.props({ open: $bindable(false), count: 0, note: $bindable('none'), onmade: null }), bump() { this.props.open = !this.props.open; this.props.count++; this.props.note += '!'; } });
	const toast = $origin.component(Toast);
	toast.props.onmade(toast);
</script>
