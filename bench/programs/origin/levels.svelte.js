export const Bottom = $origin({
	total: $state(0),
	add(amount) {
		this.total += amount;
	}
});

export const Middle = $origin([Bottom], {
	add(amount) {
		this.super.add(amount + 1);
	}
});

export const Top = $origin([Middle], {
	add(amount) {
		this.super.add(amount + 1);
	}
});
