const Parcel = $origin({
	grams: $state(0),
	get postage() {
		if (this.grams === 0) return 'empty';
		const steps = Math.ceil(this.grams / 100);
		return $derived(`${steps * 2} coins`);
	}
});
export const p = $origin.create(Parcel);
