export default {
	client({ eq, text, click, log, flush }) {
		click(); log[0].finish(); log[0].finish(); flush(); text('true'); eq({ ...log[0].props }, { done: true, open: true, tries: 2 });
	}
};
