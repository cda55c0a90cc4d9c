export default {
	client({ text, click }) {
		click('p button'); click('b button'); text('-2', 'p'); text('w!7', 'b'); text('2 w!', 'i');
	}
};
