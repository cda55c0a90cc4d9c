<script>
	const Report = $origin({
		n: $state(1),
		memo: null,
		runs: 0,
		clicks: 0,
		unread: 0,
		lookup() { return (this.memo ??= 10); },
		count() { this.runs++; },
		total() { this.count(); return this.lookup() * this.n + this.runs * 0; },
		press() { this.n += ++this.clicks; },
		get other() { return this.unread; },
		get shown() { return $derived(this.total()); },
		get attributes() { return $derived({ onclick: this.press, onfocus: () => this.press() }); }
	});
	const report = $origin.create(Report);
	log.push(report);
</script>
<button {...report.attributes}>{report.shown}</button>
