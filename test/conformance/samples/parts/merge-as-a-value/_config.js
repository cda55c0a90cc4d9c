export default {
	client({ m, log, eq, ok }) {
		eq(m.merge({ a: 1, b: 1 }, null, { a: undefined, b: null, online: 1 }, { online: 2 }), {
			a: 1,
			b: null,
			online: 2
		});
		eq(
			m.merge(
				{ class: ['a', [{ b: 1, c: 0 }]], style: 'x: 1;' },
				{ class: null, style: '' },
				{ class: 'd', style: 'y: 2' }
			),
			{ class: 'a b d', style: 'x: 1; y: 2' }
		);
		const { oninput } = m.merge(
			{ oninput: () => log.push(1) },
			{ oninput: null },
			{ oninput: (event) => event?.preventDefault() },
			{ oninput: () => log.push(2) }
		);
		const event = new window.Event('input');
		oninput(event);
		eq(log.splice(0), [1]);
		ok(!Object.hasOwn(event, 'preventDefault'));
		oninput();
		eq(log.splice(0), [1, 2]);
		const prevented = new window.Event('click', { cancelable: true });
		prevented.preventDefault();
		m.merge({ onclick: () => log.push(1) }, { onclick: () => log.push(2) }).onclick(prevented);
		eq(log, [1, 2]);
	}
};
