export default {
	client({ eq, text, click, log }) {
		click('#toggle'); eq(log, ['true true']);
		click('#show'); click('a'); text('false', '#toggle'); eq(log, ['true true']);
		click('#show'); click('#toggle'); eq(log, ['true true', 'true true', 'false false']);
	},
	server({ eq, text, log }) {
		text('falsesx'); eq(log, []);
	}
};
