export default {
	client({ m, ok }) {
		let made; try { made = m.make(); } catch {} ok(!made || made.text === 'Hi guest', made?.text);
	}
};
