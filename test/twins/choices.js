// Everything that may vary in a program. The first option of each is the simplest, and an option
// that is listed twice comes up twice as often.

export const PROPS = ['label', 'value', 'item'];

const sometimes = [false, false, false, true];
const rarely = [false, false, ...sometimes];
const defaults = ['primitive', 'primitive', 'none', 'computed', 'fromProp', 'fromField'];
const readers = [
	...['none', 'none', 'none', '#if', '#if', '#each', '#key', '#await'],
	...['attachment', 'inside an attachment', 'action', 'transition']
];

/** The origin, and the component that makes an instance of it. */
export const CHILD = {
	mode: ['production', 'development', 'async production', 'async development'],
	spelling: ['literal', 'class'],
	/** Whether it is rendered on the server too, which doubles the time to compile it. */
	server: [false, true],

	labelDefault: [...defaults, 'following', 'derived', 'derived from outside'],
	valueDefault: [...defaults, 'derived from outside'],
	itemDefault: ['object', 'object', 'none'],
	bindable: [[], ['value'], ['item'], ['value', 'item'], ['value', 'item'], ['value', 'item']],
	innerWrites: [[], ['label'], ['value'], ['label', 'value'], PROPS, PROPS],
	writeThrough: ['this.props', 'this.props', 'an alias of props', 'an alias of this'],
	/** Where those writes are. Only a class lets its component make them. */
	writer: ['eldest', 'youngest', 'component'],
	/** Which definition, if any, declares a callback that hears the writes of `value`. */
	onchange: [false, false, false, 'eldest', 'youngest'],
	derived: ['getter', '$derived', '$derived.by', 'derived getter'],
	field: ['none', 'copy of a prop', 'read by a derived', 'lazy cache', 'arrow'],
	init: ['none', 'cleanup', '$effect', '$effect', '$effect.pre', 'effect that writes'],
	part: ['none', 'none', 'field', 'init', 'method'],
	partBinds: [false, true],
	family: ['none', 'none', 'parent', 'diamond'],
	override: ['none', 'method', 'accessor'],

	place: ['module', 'module', 'module script', 'instance script', 'instance script'],
	wrapper: ['none', 'none', 'called', 'uncalled'],
	capture: ['none', 'variable', 'snippet', 'parent from a call'],

	maker: [
		...Array(5).fill('component'),
		...['script', 'script', 'legacy script', '@const', '$derived', '$effect', 'handler']
	],
	ownProps: ['none', 'none', 'another', 'shared', 'shared, below', 'rest'],
	labelGiven: ['omitted', 'variable', 'variable', 'expression', 'spread'],
	valueGiven: ['omitted', 'variable', 'expression', 'spread', 'bound', 'bound'],
	itemGiven: ['omitted', 'variable', 'spread', 'bound'],
	outerWrites: [false, true],
	scriptUses: ['nothing', 'nothing', 'a read', 'a write', 'destructuring'],
	awaits: ['never', 'never', 'never', 'before', 'after'],

	/** Without a summary of all the props, a block may be the only reader of one. */
	summary: ['first', 'last', 'none'],
	labelReader: readers,
	valueReader: readers,
	merge: ['none', 'none', 'none', 'in markup', 'top level', 'binding'],
	ids: sometimes,
	/** What throws while `value` is 'b'. The parent then has a boundary. */
	throws: [
		...Array(14).fill('nothing'),
		...['derived', 'caught derived', 'default', 'caught default', 'effect', 'init']
	]
};

const passed = [
	'omitted',
	'omitted',
	'literal',
	'attribute',
	'attribute',
	'expression',
	'spread',
	'spread'
];
const bound = [...passed, 'bind', 'bind', 'bind', 'function pair'];
const sources = ['variable', 'variable', 'raw object', 'deep object', 'store', 'outside'];

/** The component above it, which is the same for both twins. */
export const PARENT = {
	labelPassed: passed,
	valuePassed: bound,
	itemPassed: bound,
	labelSource: sources,
	valueSource: sources,
	itemSource: sources,
	emptySpread: sometimes,
	block: ['none', 'two', '#if', '#if on the source', '#each', '#key'],
	legacy: rarely
};

const values = ['a', 'b', 'c', 'a', 'b', null, undefined];

/** The parent's first values, and the way that the page starts. */
export const START = {
	label: values,
	value: ['a', 'a', 'b', 'b', 'c', 'c', ...values],
	hydrates: sometimes
};

/** Something that happens to the running program. Each kind uses the fields that it needs. */
export const ACTION = {
	kind: [
		...['set', 'set', 'set', 'refresh', 'refresh', 'mutate', 'toggle', 'toggle', 'fork'],
		...['write', 'write', 'write', 'bump', 'inner mutation', 'add part', 'destroy', 'read'],
		...['outer write', 'outer mutation', 'own write', 'type', 'hide', 'remake', 'freeze'],
		...['flip', 'forked write', 'forked write', 'tick', 'click', 'reset', 'unseen write']
	],
	prop: PROPS,
	/** What the parent sets. */
	value: values,
	/** What a child writes. */
	written: ['a', 'b', 'c', 'a', 'b', 'c', 'no value', null, undefined],
	instance: [0, 0, 1],
	commits: [false, true],
	/** The next action follows before Svelte updates the page. */
	hurried: rarely
};
