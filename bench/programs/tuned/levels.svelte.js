class Bottom {
	total = $state(0);

	add(amount) {
		this.total += amount;
	}
}

class Middle extends Bottom {
	add(amount) {
		super.add(amount + 1);
	}
}

export class Top extends Middle {
	add(amount) {
		super.add(amount + 1);
	}
}
