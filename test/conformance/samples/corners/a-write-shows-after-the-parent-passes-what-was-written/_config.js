export default {
	client({ text, click }) {
		click(); click('#pass'); text('none!'); click(); text('none!!');
	}
};
