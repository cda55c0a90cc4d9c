export default {
	client({ m, ok }) {
		const keep = [console.log, console.group, console.groupEnd];
		console.log = console.group = console.groupEnd = () => {};
		ok(m.part.actions().add());
		[console.log, console.group, console.groupEnd] = keep;
	}
};
