// $origin({ broken
/* $origin.component(Nope) */
export const words = ['$origin({})', `$origin.create(${1})`, /\$origin\(\{/.source, { $origin: 1 }.$origin];
const Quote = $origin({
	props: $origin.props({ text: "it's }, $bindable(1)", /* a: 1, */ pattern: /[}'"]/ }),
	say() { return `this.props.text = ${this.props.text}` } // don't }
});
export const q = $origin.create(Quote);
