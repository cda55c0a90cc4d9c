export default {
	client({ text, click }) {
		text('Close a; X a;');
		click();
		text('Zu b; X a;');
	},
	server({ text }) {
		text('Close a; X a;');
	}
};
