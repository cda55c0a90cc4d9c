export default {
	client({ text, click, type }) {
		click('#open');
		type('input', 'b');
		text('b open:true pinned:false');
	}
};
