export default {
	client({ m, eq, log, flush, warned }) {
		const list = m.make(); eq(log.splice(0), [2]);
		list.props.items.push(1); m.outer.items = [2]; m.lamp.props.lit = true; warned(/readonly_prop/); eq(log, []);
		let runs = 0; const stop = m.inEffect(() => { runs++; list.props.items = [3]; }); flush();
		m.outer.seen++; flush(); eq([runs, log], [1, [[3, 0]]]); stop();
	}
};
