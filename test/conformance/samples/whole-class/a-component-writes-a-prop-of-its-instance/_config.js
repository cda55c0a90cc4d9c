export default {
	client({ throws, text, click, type, log }) {
		type('input', 'four'); text('4', 'p'); text('ab', 'button'); click(); text('1', 'p');
		throws(() => { 'use strict'; log[0].props.tone = 'loud'; });
	}
};
