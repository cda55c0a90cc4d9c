// Writes Child.svelte, which makes and shows an instance, and thing.svelte.js, which it imports.
import { declareRelatives, declareThing } from './definitions.js';
import * as byHand from './props-by-hand.js';
import { block, indent, lines, list } from './text.js';

const HELPERS = `import { begin, count, offer, show, watch } from './stage.js';`;
const HELPERS_BY_HAND = [
	`import { untrack } from 'svelte';`,
	`import { deep, following, Instance, once, or, overridable, start, startAlone, startInDerived } from './by-hand.svelte.js';`
];

const factoryOf = ({ wrapper }) => (wrapper === 'called' ? 'Thing()' : 'Thing');

/** The expression that makes the instance. */
function make(plan, twin) {
	if (twin === 'byHand') {
		const props =
			plan.maker === 'component'
				? byHand.componentProps(plan)
				: `propsOf(${byHand.givenProps(plan)})`;
		const thing = `new Thing(${props})`;
		if (plan.maker === 'handler') return `startAlone(${thing})`;
		return `${plan.pauses ? 'startInDerived' : 'start'}(${thing})`;
	}
	if (plan.maker === 'component') return `$origin.component(${factoryOf(plan)})`;
	const entries = plan.props.map((prop) => {
		const { name, given } = prop;
		if (given === 'omitted' || given === 'spread') return;
		return `${name}: ${given === 'bound' ? `$origin.bind(${name})` : byHand.sourceOf(prop)}`;
	});
	const spread = plan.spread.length > 0 && '...bag';
	return `$origin.create(${factoryOf(plan)}, { ${list(spread, entries, 'id')} })`;
}

/** The `$props()` declaration that the author writes, if any. */
function ownProps(plan, twin) {
	if (plan.legacy) return 'export let id, label = undefined, value = undefined, item = undefined;';
	if (plan.maker !== 'component') {
		return 'let { id, label, value = $bindable(), item = $bindable() } = $props();';
	}
	const more = { another: `title = 'untitled'`, rest: '...rest' }[plan.ownProps];
	if (twin === 'byHand') return byHand.declareProps(plan, more);
	const shared = plan.props
		.slice(0, 2)
		.map((prop) => byHand.declared(prop, prop.default?.literal ? prop.default.origin : ''));
	return plan.ownProps !== 'none' && `let { ${more ?? list(shared)} } = $props();`;
}

function declareInstance(plan, made) {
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
	return `const { text: early } = ${twin === 'origin' ? 'it' : '$derived(it)'};`;
}

function script(plan, twin) {
	const spread = list(plan.spread);
	const below = plan.ownProps === 'shared, below' && twin === 'origin';
	const wait = 'await Promise.resolve();';
	return lines(
		!below && ownProps(plan, twin),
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
		declareInstance(plan, make(plan, twin)),
		below && ownProps(plan, twin),
		scriptUse(plan, twin),
		plan.awaits === 'after' && wait
	);
}

/** By hand, a component writes to its own variable. */
const outside = (plan, twin, name) =>
	twin === 'byHand' && plan.maker === 'component' ? name : `it.props.${name}`;

/** The actions that must be written in the component. */
function actions(plan, twin) {
	const assign = (names, target) =>
		names.map((name) => `if (name === '${name}') ${target(name)} = to;`).join(' ');
	const open = plan.props.filter((prop) => prop.open).map(({ name }) => name);
	const item = outside(plan, twin, 'item');
	const ends = plan.inScript || plan.maker === 'handler';
	return [
		'instance: () => it,',
		plan.outerWrites && [
			`'outer write'(name, to) { ${assign(open, (name) => outside(plan, twin, name))} },`,
			`'outer mutation'() { if (${item}) ${item}.n++; },`
		],
		plan.ownProps.startsWith('shared') &&
			`'own write'(name, to) { ${assign(['label', 'value'], (name) => name)} },`,
		ends && `destroy() { ${twin === 'origin' ? '$origin.destroy(it)' : 'it.end()'}; },`,
		plan.wrapper === 'none' && 'isThing: () => it instanceof Thing'
	];
}

function view(plan, twin) {
	const shows = (...values) =>
		`<p {@attach offer(${block(actions(plan, twin))})}>{show(${list(values)})}</p>`;
	const own = { none: '', another: 'title', rest: 'rest' }[plan.ownProps] ?? 'label, value';
	const early = plan.scriptUses === 'a read' || destructures(plan);
	return lines(
		shows(
			'it.props',
			'it.text',
			'it.extra',
			'it.caught',
			'it.part?.props.value',
			own,
			early && 'early'
		),
		plan.capture === 'snippet' && '{@render it.cell()}',
		plan.outerWrites &&
			plan.props[1].open &&
			`<input bind:value={${outside(plan, twin, 'value')}} />`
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

export function writeChild(plan, twin) {
	const helpers = [HELPERS, twin === 'byHand' && HELPERS_BY_HAND];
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
