export default {
	client({ click, el, eq }) {
		click('#statement');
		click('#arrow');
		click('#bind');
		const shown = () => JSON.parse(el('p').textContent);
		eq(shown(), [
			{ a: { deep: [] }, b: [], c: {}, picked: [] },
			{ d: {}, e: [] }
		]);
		click('#replace');
		eq(shown(), [{}, {}]);
	}
};
