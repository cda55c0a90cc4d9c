export default {
	client({ text, click, warned }) {
		click();
		text('main:9');
		warned(/name/);
	}
};
