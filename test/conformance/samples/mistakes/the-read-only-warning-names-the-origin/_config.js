export default {
	client({ m, warned }) {
		m.make().props.watts = 5;
		warned(/Lamp/);
	}
};
