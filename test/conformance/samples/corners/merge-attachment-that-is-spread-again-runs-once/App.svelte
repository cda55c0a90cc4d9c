<script>
	const Tip = $origin({ $show() { log.push('shown'); } });
	const tip = $origin.create(Tip);
</script>
<p {...$origin.merge($origin.merge(tip.$attachments), tip.$attachments)} {...tip.$attachments}></p>
