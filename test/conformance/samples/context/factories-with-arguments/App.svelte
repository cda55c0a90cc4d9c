<script module>
	const Capped = (max) => $origin({ max });
	const Low = Capped(1), High = Capped(9);
</script>
<script>
	$origin.provide($origin.create(Low));
	const found = [$origin.inject(Low), $origin.inject(High, undefined), $origin.inject(Capped(5))];
</script>
{found.map((each) => each?.max ?? '-').join('')}
