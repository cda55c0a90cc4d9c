export default {
	client({ throws, text, click, log }) {
		click(); text('B!'); throws(() => (log[0].props.text = 'x'), TypeError);
	}
};
