export default {
	client({ m, warned, eq }) {
		eq(m.make().props.watts, 1);
		warned(/Lamp[^]*wats|wats[^]*Lamp/);
	}
};
