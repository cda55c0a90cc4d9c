export default {
	client({ eq, click, log }) {
		globalThis.CustomEvent = window.CustomEvent; window.Element.prototype.animate = () => ({ cancel() {} });
		console.warn = () => {}; click(); eq(log, ['a']);
	}
};
