export default {
	client({ text, click }) {
		text('30 12 const 30 own 30');
		click();
		text('40 12 const 40 own 40');
	}
};
