// Generates families of origins as data, and prints them as source in many styles.
import fc from 'fast-check';

export const PROPS = ['a', 'b', 'aria-c', 'constructor'];
export const FIELDS = ['s', 't'];
export const METHODS = ['m', 'n'];

export const value = fc.constantFrom(undefined, null, 0, 1, 2, 'x');
const someOf = (names, each) =>
	fc.record(Object.fromEntries(names.map((name) => [name, each])), {
		requiredKeys: [],
		noNullPrototype: true
	});

const definition = fc.record({
	parents: fc.uniqueArray(fc.nat(2), { maxLength: 2 }),
	generic: fc.boolean(),
	props: someOf(PROPS, fc.record({ value, bindable: fc.boolean(), computed: fc.boolean() })),
	fields: someOf(
		FIELDS,
		fc.record({ value, kind: fc.constantFrom('$state', '$state.raw', 'getter') })
	),
	methods: someOf(METHODS, fc.constantFrom('method', 'arrow', 'function')),
	writer: fc.constantFrom('none', 'direct', 'alias', 'computed'),
	derived: fc.constantFrom('none', 'getter', 'field'),
	init: fc.boolean()
});

/** Each may extend earlier ones. The last is the one under test. */
export const family = fc
	.array(definition, { minLength: 1, maxLength: 4 })
	.map((all) =>
		all.map((each, id) => ({ ...each, id, parents: each.parents.filter((p) => p < id) }))
	);

export const sources = someOf(
	PROPS,
	fc.record({ value, how: fc.constantFrom('literal', 'live', 'bound', 'cached', 'spread') })
);

/** The choices that `print` makes. An empty list gives plain code. */
export const style = fc.array(fc.nat(11), { maxLength: 40 });

const GAPS = ['', '', '', ' ', '\n', '\r\n\t', '/* }, $origin( */', '// this.props\n'];
const show = (value) => JSON.stringify(value) ?? 'undefined';

export function print(definitions, given, choices) {
	let next = 0;
	const pick = (options) => options[(choices[next++ % choices.length] ?? 0) % options.length];
	const _ = () => pick(GAPS);
	const typed = (code) =>
		pick([
			code,
			code,
			`(${_()}${code}${_()})`,
			`(${code} as any)`,
			`(${code} satisfies any)`,
			`(${code})!`
		]);
	const list = (items) =>
		items.map((item) => _() + item + _()).join(',') + (items.length ? pick(['', ',']) : '');
	const call = (callee, ...args) =>
		`${callee.replace('.', `${_()}.`)}${pick(['', '<any>'])}(${list(args)})`;
	const dot = (object, name) =>
		typed(object) + pick([/\W/.test(name) ? `['${name}']` : `${_()}.${name}`, `[${_()}"${name}"]`]);
	const entry = (name, code) =>
		`${pick([/\W/.test(name) ? `'${name}'` : name, `['${name}']`])}${_()}:${_()}${code}`;
	const prop = (name) => dot(dot('this', 'props'), name);

	function schema(props) {
		const entries = Object.entries(props).map(([name, { value, bindable, computed }]) => {
			const fallback = typed(computed ? `[${show(value)}][0]` : show(value));
			return entry(name, bindable ? typed(call('$bindable', fallback)) : fallback);
		});
		return typed(call(pick(['$origin.props', '$attrs']), typed(`{${list(entries)}}`)));
	}

	function method(name, kind, { id, parents }) {
		const above = parents.length ? `(${dot(dot('this', 'super'), name)}?.() ?? '')` : "''";
		const direct = parents.length && `(this.super.${name} ? this.super.${name}() : '')`;
		const result = `'${id}' + ${pick([above, direct || above])}`;
		if (kind === 'method') return `${name}${_()}()${pick(['', ': string'])} { return ${result} }`;
		return entry(
			name,
			typed(kind === 'arrow' ? `(() => ${result})` : `function () { return ${result} }`)
		);
	}

	function writer(kind) {
		const cases = (write) =>
			PROPS.map((name) => `if (name === '${name}') ${write(name)} = to;`).join(' ');
		const body = {
			direct: () => cases(prop),
			alias: () =>
				`const self = ${typed('this')}, { props } = self; ${cases((name) => dot('props', name))}`,
			computed: () => `${dot('this', 'props')}[name] = to;`
		};
		return `write(name, to) { ${body[kind]()} }`;
	}

	function origin(definition) {
		const { id, parents, props, fields, methods, derived } = definition;
		const summary = () =>
			`[${id}, ${PROPS.slice(0, 3).map(prop)}, ${FIELDS.map((name) => dot('this', name))}]`;
		const members = [
			entry('props', schema(props)),
			...Object.entries(fields).map(([name, { value, kind }]) =>
				kind === 'getter'
					? `get ${name}() { return ${show(value)} }, set ${name}(to) {}`
					: entry(name, typed(call(kind, show(value))))
			),
			...Object.entries(methods).map(([name, kind]) => method(name, kind, definition)),
			...(definition.writer === 'none' ? [] : [writer(definition.writer)]),
			...{
				none: () => [],
				getter: () => [`get summary()${_()}{ return ${typed(call('$derived', summary()))} }`],
				field: () => [entry('summary', typed(call('$derived.by', `() => ${summary()}`)))]
			}[derived]()
		];
		const init = `{ log.push(${id}); return () => log.push('~${id}') }`;
		const code = call(
			'$origin',
			...(parents.length ? [typed(`[${list(parents.map((parent) => typed(`O${parent}`)))}]`)] : []),
			typed(`{${list(members)}}`),
			...(definition.init ? [pick([`function () ${init}`, `() => ${init}`])] : [])
		);
		return `const O${id} = ${definition.generic ? '<T>() => ' : ''}${typed(code)};`;
	}

	const passed = Object.entries(given).map(([name, { value, how }]) => {
		const source = dot('source', `_${name}`);
		if (how === 'spread') return `...${typed(`{ get '${name}'() { return [${source}][0] } }`)}`;
		const code = { literal: show(value), live: source, cached: `[${source}][0]` }[how];
		return entry(name, typed(code ?? call('$origin.bind', source)));
	});
	const initial = Object.entries(given).map(([name, { value }]) => `'_${name}': ${show(value)}`);
	return [
		'export const log = [];',
		...definitions.map(origin),
		`export const source = $state({ ${initial} });`,
		`export const instance = ${call('$origin.create', `O${definitions.length - 1}`, typed(`{${list(passed)}}`))};`,
		`export const destroy = () => ${call('$origin.destroy', 'instance')};`
	].join('\n');
}
