export default {
	client({ text, click }) {
		click();
		text('main:2:20 2');
		click('#mute');
		text('main:0:0 0');
	}
};
