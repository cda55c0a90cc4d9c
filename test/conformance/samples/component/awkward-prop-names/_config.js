export default {
	client({ text }) {
		text('AbcDefG!');
	}
};
