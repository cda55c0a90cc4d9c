export default {
	client({ text, click, type }) {
		click('#pin');
		type('input', 'b');
		text('b open:false pinned:true');
	}
};
