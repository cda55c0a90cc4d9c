export default {
	client({ text, warned }) {
		text('true');
		warned(/Tab[^]*"name"|"name"[^]*Tab/);
	}
};
