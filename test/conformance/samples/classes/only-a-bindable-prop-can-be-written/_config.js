export default {
	client({ eq, throws, text, click, type, log }) {
		type('input', '4'); text('8', 'p'); text('1', 'button'); click(); text('14', 'p');
		throws(() => { 'use strict'; log[0].props.step = 2; }); eq(log[0].props.step, 1);
	}
};
