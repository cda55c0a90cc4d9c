export default {
	async client({ text, el }) {
		const press = async (...ids) => { for (const id of ids) { el(id).click(); await new Promise((done) => setTimeout(done)); } };
		await press('#try', '#undo'); text('given', 'b');
		await press('#drop'); text('Add tea', 'b');
		await press('#name'); text('Add tea', 'b');
	}
};
