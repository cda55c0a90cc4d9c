const Leaf = $origin({});
const Part = $origin({
	field: function () { $inspect.trace('field'); return { add() { return $origin.create(Leaf); } }; },
	arrow: () => { $inspect.trace(); return { add() { return $origin.create(Leaf); } }; },
	get plain() {
		$inspect.trace()
		return { add() { return $origin.create(Leaf); } };
	},
	get cached() { $inspect.trace(); return $derived({ add() { return $origin.create(Leaf); } }); }
}, function () { $inspect.trace(); log.push({ add() { return $origin.create(Leaf); } }); });
export const make = () => $origin.create(Part);
