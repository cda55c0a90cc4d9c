export default {
	async client({ m, eq }) {
		const { props } = new m.Note(); eq(structuredClone(props), { title: 'a' });
		await null; eq(Object.getOwnPropertyDescriptor(props, 'title').set, undefined);
	}
};
