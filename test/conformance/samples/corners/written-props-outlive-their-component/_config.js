export default {
	client({ text, click }) {
		click('#hide'); text('true 1 a!', 'p'); click('#bump'); text('false 2 a!!', 'p'); click('#note'); text('false 2 b', 'p');
	}
};
