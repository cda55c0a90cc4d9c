// Writes Child.svelte, which makes and shows an instance, and thing.svelte.js, which it imports.
import { declareRelatives, declareThing } from './definitions.js';
import { idMarkup, idScript } from './ids.js';
import { mergeMarkup, mergeScript } from './merge.js';
import * as byHand from './props-by-hand.js';
import { readers } from './readers.js';
import { block, indent, lines, list } from './text.js';

const HELPERS = `import { action, begin, check, count, hear, marks, move, newId, note, offer, outside, show, watch } from './stage.js';`;
const HELPERS_BY_HAND = [
	`import { untrack } from 'svelte';`,
	`import { createAttachmentKey } from 'svelte/attachments';`,
	`import { deep, following, Instance, keptWhileMissing, once, or, overridable, peek, start, startAlone, startInDerived, telling } from './by-hand.svelte.js';`
];

const factoryOf = ({ wrapper }) => (wrapper === 'called' ? 'Thing()' : 'Thing');

/** The expression that constructs the instance. */
function construct(plan, twin) {
	if (twin === 'byHand') {
		const props =
			plan.maker === 'component'
				? byHand.componentProps(plan)
				: `propsOf(${byHand.givenProps(plan)})`;
		return `new Thing(${props})`;
	}
	if (plan.maker === 'component') return `$origin.component(${factoryOf(plan)})`;
	const entries = plan.props.map((prop) => {
		const { name, given } = prop;
		if (given === 'omitted' || given === 'spread') return;
		return `${name}: ${given === 'bound' ? `$origin.bind(${name})` : byHand.sourceOf(prop)}`;
	});
	const spread = plan.spread.length > 0 && '...bag';
	return `$origin.create(${factoryOf(plan)}, { ${list(spread, entries, 'id', plan.onchange && 'onvalue: hear')} })`;
}

/** The expression that makes the instance. A class has no lifetime, so its author starts it. */
function make(plan, twin) {
	const start = plan.maker === 'handler' ? 'startAlone' : plan.pauses ? 'startInDerived' : 'start';
	return twin === 'literal' ? construct(plan, twin) : `${start}(${construct(plan, twin)})`;
}

/** The `$props()` declaration that the author writes, if any. */
function ownProps(plan, twin) {
	if (plan.legacy) return 'export let id, label = undefined, value = undefined, item = undefined;';
	if (plan.maker !== 'component') {
		return 'let { id, label, value = $bindable(), item = $bindable() } = $props();';
	}
	const more = { another: `title = 'untitled'`, rest: '...rest' }[plan.ownProps];
	if (twin === 'byHand') return [byHand.declareProps(plan, more), byHand.declareBesideProps(plan)];
	const shared = plan.props
		.slice(0, 2)
		.map((prop) => byHand.declared(prop, prop.hasOwnFallback ? prop.default.origin : ''));
	return plan.ownProps !== 'none' && `let { ${more ?? list(shared)} } = $props();`;
}

function declareInstance(plan, twin) {
	// Destructuring stays reactive only for a variable that a macro initialises.
	if (twin === 'class' && plan.inScript) return `const it = ${construct(plan, twin)};\nstart(it);`;
	const made = make(plan, twin);
	const state = `let it = $state.raw();`;
	return (
		{
			'@const': '',
			$derived: `const it = $derived.by(() => ${block('void version;', `return ${made};`)});`,
			$effect: [state, `$effect(() => ${block('void version;', `it = ${made};`)});`],
			handler: [state, `function remake() ${block(`it = ${made};`)}`]
		}[plan.maker] ?? `const it = ${made};`
	);
}

const destructures = (plan) => plan.scriptUses === 'destructuring' && plan.inScript;

function scriptUse(plan, twin) {
	if (plan.scriptUses === 'a read') return 'const early = (() => it.text)();';
	if (plan.scriptUses === 'a write') return `(() => { it.write('label', 'early'); it.bump(); })();`;
	if (!destructures(plan)) return;
	if (plan.legacy) return 'const { unit: early } = it;';
	return `const { text: early } = ${twin === 'byHand' ? '$derived(it)' : 'it'};`;
}

function script(plan, twin) {
	const spread = list(plan.spread);
	const below = plan.ownProps === 'shared, below' && twin !== 'byHand';
	const wait = 'await Promise.resolve();';
	return lines(
		!below && ownProps(plan, twin),
		idScript(plan),
		'const serial = count();',
		plan.legacy
			? ['let shown = true, version = 0;', '$: shout = show(serial, label, version);']
			: 'let shown = $state(true), version = $state(0);',
		spread &&
			(plan.legacy
				? `let bag = {};\n$: bag = { ${spread} };`
				: `const bag = $derived({ ${spread} });`),
		plan.place === 'instance script' && declareThing(plan, twin),
		plan.awaits === 'before' && wait,
		declareInstance(plan, twin),
		below && ownProps(plan, twin),
		scriptUse(plan, twin),
		mergeScript(plan, twin),
		plan.awaits === 'after' && wait
	);
}

/** By hand, a component mutates its own variable, since only that tells a bound store. */
function mutation({ maker }, twin) {
	const throughProps = 'if (it.props.item) it.props.item.n++;';
	if (twin !== 'byHand' || maker !== 'component') return throughProps;
	return `if (item && item === it.props.item) item.n++; else ${throughProps}`;
}

/** The actions that must be written in the component. */
function actions(plan, twin) {
	const assign = (props, target) =>
		props.map((prop) => `if (name === '${prop.name}') ${target(prop)} = to;`).join(' ');
	const open = plan.props.filter((prop) => prop.open);
	const variable = twin === 'byHand' ? byHand.placeOf : ({ name }) => name;
	const ends = plan.inScript || plan.maker === 'handler';
	return [
		'instance: () => it,',
		plan.outerWrites && [
			`'outer write'(name, to) { ${assign(open, ({ name }) => `it.props.${name}`)} },`,
			`'outer mutation'() { ${mutation(plan, twin)} },`
		],
		plan.ownProps.startsWith('shared') &&
			`'own write'(name, to) { ${assign(plan.props.slice(0, 2), variable)} },`,
		ends && `destroy() { ${twin === 'literal' ? '$origin.destroy(it)' : 'it.end()'}; },`,
		plan.wrapper === 'none' && 'isThing: () => it instanceof Thing'
	];
}

function view(plan, twin) {
	const shared = plan.props
		.slice(0, 2)
		.map((prop) => (twin === 'byHand' ? byHand.variableOf(prop) : prop.name));
	const own = { none: '', another: 'title', rest: 'rest' }[plan.ownProps] ?? shared;
	const early = plan.scriptUses === 'a read' || destructures(plan);
	const values = [
		'it.props',
		'it.text',
		'it.extra',
		'it.caught',
		'{ part: it.part?.props.value }',
		own
	];
	const summary = plan.summary === 'none' ? '' : `{show(${list(values, early && 'early')})}`;
	const paragraph = `<p {@attach offer(${block(actions(plan, twin))})}>${summary}</p>`;
	return lines(
		plan.summary === 'first' ? [paragraph, readers(plan)] : [readers(plan), paragraph],
		/derived|default/.test(plan.throws) && '{it.risky}',
		mergeMarkup(plan, twin),
		idMarkup(plan, twin),
		plan.capture === 'snippet' && '{@render it.cell()}',
		plan.outerWrites && plan.props[1].open && '<input bind:value={it.props.value} />'
	);
}

function markup(plan, twin) {
	const remake = plan.maker === 'handler' ? 'remake()' : 'version++';
	const content =
		plan.maker === '@const'
			? ['{#key version}', indent(`{@const it = ${make(plan, twin)}}`, view(plan, twin)), '{/key}']
			: view(plan, twin);
	const made = plan.maker === '$effect' || plan.maker === 'handler' ? ' && it' : '';
	return lines(
		plan.capture === 'snippet' && '{#snippet badge()}[{serial}]{/snippet}',
		`{#if shown${made}}`,
		indent(content),
		'{/if}',
		`<b {@attach offer({ hide() { shown = !shown; }, remake() { ${remake}; } })}>{version}</b>`
	);
}

/** `which` is 'origin' or 'byHand'. Below here, an origin is a 'literal' or a 'class'. */
export function writeChild(plan, which) {
	const twin = which === 'origin' ? plan.spelling : which;
	const helpers = [HELPERS, twin !== 'literal' && HELPERS_BY_HAND];
	const exported = lines(
		declareRelatives(plan, twin),
		plan.place === 'module' && `export ${declareThing(plan, twin)}`,
		twin === 'byHand' && [
			plan.part !== 'none' && byHand.declarePartOf(plan),
			plan.maker !== 'component' && byHand.declarePropsOf(plan)
		]
	);
	const names = [...exported.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
	return {
		'thing.svelte.js': lines(helpers, exported),
		'Child.svelte': lines(
			'<script module>',
			indent(
				helpers,
				plan.merge === 'binding' && `import Leaf from './Leaf.svelte';`,
				names.length > 0 && `import { ${list(names)} } from './thing.svelte.js';`,
				plan.place === 'module script' && declareThing(plan, twin)
			),
			'</script>',
			'<script>',
			indent(script(plan, twin)),
			'</script>',
			markup(plan, twin)
		)
	};
}
