export default {
	client({ text, click }) {
		click();
		text('level,2 name,n other,o 2');
	},
	server({ text }) {
		text('level,1 name,n other,o 1');
	}
};
