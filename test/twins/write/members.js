// The members of each definition, written once for both twins. A member is `{ name, value }` for a
// field, or `{ code }` for a method or an accessor. `byHand` has what the class writes otherwise.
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
	return {
		origin: `$origin.create(Part, { id: this.props.id + '/part', value: ${value} })`,
		byHand: `${start[part]}(partOf(this))`
	};
}

function partMembers(plan) {
	if (plan.part === 'none') return [];
	const { origin, byHand } = makePart(plan);
	if (plan.part === 'field') {
		return [{ name: 'part', value: origin, byHand: { name: 'part', value: byHand } }];
	}
	const add = (part) => ({ code: `addPart() { this.part = ${part}; }` });
	return [
		{ name: 'part', value: '$state.raw()' },
		plan.part === 'method' && { ...add(origin), byHand: add(byHand) }
	];
}

/** The body of init, and of the cleanup that it returns. */
function initOf(plan, twin) {
	const rune = plan.init === '$effect.pre' ? '$effect.pre' : '$effect';
	const body = lines(
		plan.part === 'init' && `this.part = ${makePart(plan)[twin]};`,
		plan.init !== 'none' && ['const id = this.props.id;', `const stop = begin(id, 'init');`],
		plan.init.includes('effect') && [
			`${rune}(() => watch(id, 'label', this.props.label));`,
			`${rune}(() => watch(id, 'value', this.props.value, this.props.item?.n));`,
			`${rune}(() => watch(id, 'text', this.text));`
		],
		plan.init === 'effect that writes' &&
			`$effect(() => { if (this.props.value === 'c') this.props.value = 'not c'; });`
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
			...partMembers(plan),
			{ code: `bump() { this.n++;${factor} }` },
			{ code: 'mutate() { if (this.props.item) this.props.item.n++; }' },
			writeMethod(plan)
		],
		init: initOf(plan, twin)
	};
}

/** What the youngest definition adds to its parents. */
export function overrides({ override, init }, twin) {
	const parent = twin === 'origin' ? 'this.super' : 'super';
	return {
		members: {
			none: [],
			method: [{ code: `bump() { ${parent}.bump(); ${parent}.bump(); }` }],
			accessor: [
				{ code: `get n() { return ${parent}.n; }` },
				{ code: `set n(to) { ${parent}.n = to % 3; }` }
			]
		}[override],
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

export const PART = {
	members: [{ code: 'write(to) { this.props.value = to; }' }],
	init: {
		body: lines(
			'const id = this.props.id;',
			`const stop = begin(id, 'init');`,
			`$effect(() => watch(id, 'value', this.props.value));`
		),
		cleanup: 'stop()'
	}
};
