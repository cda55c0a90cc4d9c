export default {
	client({ text, click }) {
		click('div .add');
		text('2x', 'b');
		click('div .more');
		text('12x', 'b');
		click('p .add');
		click('p .more');
		text('.11', 'p');
	}
};
