function check({ m, eq, throws }) {
	for (const make of m.makers) throws(make, TypeError);
	eq(m.lazy.size(), 1);
}

export default { client: check, server: check };
