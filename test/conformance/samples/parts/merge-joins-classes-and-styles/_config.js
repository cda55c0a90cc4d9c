export default {
	client({ click, el, eq }) {
		const button = el('button');
		eq(
			[button.className, button.style.color, button.style.margin, button.type, button.title],
			['wide press', 'red', '1px', 'button', 'kept']
		);
		click();
		eq(button.className, 'wide press used');
	},
	server({ html, ok }) {
		ok(html().includes('class="wide press"'), html());
	}
};
