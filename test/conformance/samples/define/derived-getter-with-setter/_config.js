export default {
	client({ m, eq }) {
		m.h.kelvin = 300;
		eq([m.h.celsius, m.h.kelvin], [27, 300]);
	}
};
