export default {
	client({ text }) {
		text('$origin.component(Word) hi');
	}
};
