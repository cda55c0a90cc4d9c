export default {
	client({ text, click, type }) {
		type('input', 'b');
		click();
		text('b level,4,step,1 fallback 4');
	}
};
