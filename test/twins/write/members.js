// The members of each definition, written once for both twins. A member is `{ name, value }` for a
// field, or `{ code }` for a method or an accessor. `byHand` has what a class writes otherwise.
import { idMembers } from './ids.js';
import { mergeMembers } from './merge.js';
import { block, lines } from './text.js';

const SUMMARY = 'show(this.n, this.props.label, this.props.value)';

function derivedMember({ derived, field }) {
	const value = field === 'read by a derived' ? `${SUMMARY} + this.factor` : SUMMARY;
	return {
		getter: { code: `get text() { return ${value}; }` },
		$derived: { name: 'text', value: `$derived(${value})` },
		'$derived.by': { name: 'text', value: `$derived.by(() => ${value})` },
		'derived getter': {
			code: `get text() { return $derived(${value}); }`,
			byHand: { name: 'text', value: `$derived(${value})` }
		}
	}[derived];
}

function extraMembers({ field, derived }) {
	return {
		none: [],
		'copy of a prop': [{ name: 'extra', value: 'this.props.label' }],
		'read by a derived': [
			{
				name: 'factor',
				value: '1',
				byHand: derived !== 'getter' && { name: 'factor', value: '$state.raw(1)' }
			}
		],
		'lazy cache': [
			{ name: '_cache', value: 'undefined' },
			{ code: `get extra() { return (this._cache ??= 'cached'); }` },
			{ name: 'warm', value: '$derived(this._cache !== undefined)' }
		],
		arrow: [{ name: 'onpress', value: '(event) => this.bump(event)' }]
	}[field];
}

/** `risky` reads something that throws, and may catch that. */
function riskyMembers({ throws }) {
	if (!/derived|default/.test(throws)) return [];
	const isDerived = throws.endsWith('derived');
	const read = `return this.${isDerived ? 'checked' : 'props.label'};`;
	const body = throws.startsWith('caught') ? `try { ${read} } catch { return 'caught'; }` : read;
	return [
		isDerived && { name: 'checked', value: '$derived(check(this.props.value))' },
		{ code: `get risky() { ${body} }` }
	];
}

function writeMethod({ innerWrites, writeThrough }) {
	const [alias, props] = {
		'this.props': ['', 'this.props'],
		'an alias of props': ['const mine = this.props;', 'mine'],
		'an alias of this': ['const self = this;', 'self.props']
	}[writeThrough];
	const writes = innerWrites.map((name) => `if (name === '${name}') ${props}.${name} = to;`);
	return { code: `write(name, to) ${block(writes.length > 0 && alias, writes)}` };
}

/** An expression that makes an instance of `Part`, which the running instance owns. */
function makePart({ part, partBinds, pauses, maker }) {
	const value = partBinds ? '$origin.bind(this.props.value)' : 'this.props.value';
	const start = {
		field: pauses ? 'startInDerived' : maker === 'handler' ? 'this.ownLater' : 'this.own',
		init: 'this.own',
		method: 'this.ownLater'
	};
	const literal = `$origin.create(Part, { id: this.props.id + '/part', value: ${value} })`;
	return { literal, class: `${start[part]}(${literal})`, byHand: `${start[part]}(partOf(this))` };
}

function partMembers(plan, twin) {
	if (plan.part === 'none') return [];
	const made = makePart(plan)[twin];
	if (plan.part === 'field') return [{ name: 'part', value: made }];
	return [
		{ name: 'part', value: '$state.raw()' },
		plan.part === 'method' && { code: `addPart() { this.part = ${made}; }` }
	];
}

/** The body of init, and of the cleanup that it returns. */
function initOf(plan, twin) {
	const rune = plan.init === '$effect.pre' ? '$effect.pre' : '$effect';
	const body = lines(
		plan.throws === 'init' && 'check(this.props.value);',
		plan.part === 'init' && `this.part = ${makePart(plan)[twin]};`,
		plan.init !== 'none' && ['const id = this.props.id;', `const stop = begin(id, 'init');`],
		plan.init.includes('effect') && [
			`${rune}(() => watch(id, 'label', this.props.label));`,
			`${rune}(() => watch(id, 'value', this.props.value, this.props.item?.n));`,
			`${rune}(() => watch(id, 'text', this.text));`
		],
		plan.init === 'effect that writes' &&
			`$effect(() => { if (this.props.value === 'c') this.props.value = 'not c'; });`,
		// Last, since Svelte may start the effects after a failed one, and never stop them.
		plan.throws === 'effect' && `${rune}(() => void check(this.props.value));`
	);
	return body && { body, cleanup: plan.init !== 'none' && 'stop(this.props.label, this.n)' };
}

/** What the eldest definition has: the only one, if there is no inheritance. */
export function core(plan, twin) {
	const factor = plan.field === 'read by a derived' ? ' this.factor++;' : '';
	return {
		members: [
			{ name: 'unit', value: plan.derived === 'getter' ? `'kg'` : `$state('kg')` },
			{ name: 'n', value: '$state(0)' },
			...extraMembers(plan),
			derivedMember(plan),
			...riskyMembers(plan),
			...idMembers(plan, twin),
			...mergeMembers(plan),
			...partMembers(plan, twin),
			{ code: `bump() { this.n++;${factor} }` },
			{ code: 'mutate() { if (this.props.item) this.props.item.n++; }' },
			plan.writer !== 'youngest' && writeMethod(plan)
		],
		init: initOf(plan, twin)
	};
}

/** What the youngest definition adds to its parents. */
export function overrides(plan, twin) {
	const { override, init } = plan;
	const parent = twin === 'literal' ? 'this.super' : 'super';
	const members = {
		none: [],
		method: [{ code: `bump() { ${parent}.bump(); ${parent}.bump(); }` }],
		accessor: [
			{ code: `get n() { return ${parent}.n; }` },
			{ code: `set n(to) { ${parent}.n = to % 3; }` }
		]
	}[override];
	return {
		members: [...members, plan.writer === 'youngest' && writeMethod(plan)],
		init: init !== 'none' && {
			body: `const stop = begin(this.props.id, 'child init');`,
			cleanup: 'stop()'
		}
	};
}

/** What a definition in an instance script takes from its surroundings. */
export function captured({ capture, legacy }) {
	if (capture === 'snippet') return [{ name: 'cell', value: 'badge' }];
	if (capture !== 'variable') return [];
	return [{ code: `get caught() { return ${legacy ? 'shout' : 'serial'}; }` }];
}

export const part = (plan, twin) => ({
	members: [...idMembers(plan, twin), { code: 'write(to) { this.props.value = to; }' }],
	init: {
		body: lines(
			'const id = this.props.id;',
			`const stop = begin(id, 'init');`,
			`$effect(() => watch(id, 'value', this.props.value));`
		),
		cleanup: 'stop()'
	}
});
