export default {
	client({ click, el, eq }) {
		click();
		eq(el('button').className, 'b');
	}
};
