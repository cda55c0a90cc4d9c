export default {
	client({ click, el, eq }) {
		click();
		eq([el('button').lang, el('button').className], ['fr', 'press used']);
	}
};
