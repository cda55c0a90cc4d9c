export default {
	warning: [/unknown_shape/i],
	client({ log, el, text, click, eq }) {
		text('given on,given title');
		click();
		text('set on,given title');
		eq([el('button').getAttributeNames(), log], [['title'], ['attached']]);
	}
};
