// The props of the twin that has no origins. A component has `$props()`. Code has getters, with a
// writable `$derived` for a prop that it writes.
import { inOrderOfNeed } from './plan.js';
import { block, join, list } from './text.js';

const getter = (name, value = name) => `get ${name}() { return ${value}; }`;
const setter = (name, body = `${name} = to;`) => `set ${name}(to) { ${body} }`;
const object = (...entries) => block(join(',\n', entries));

/** One entry of a `$props()` declaration. */
export function declared({ name, bindable }, fallback = '') {
	if (bindable) return `${name} = $bindable(${fallback})`;
	return fallback ? `${name} = ${fallback}` : name;
}

/** Follows an assignment with the call that `$origin.onchange` would make. */
const telling = ({ name, isHeard }, assignment) =>
	isHeard ? `telling(this.onvalue, () => this.${name}, to, () => { ${assignment} });` : assignment;

const heldIfBindable = ({ bindable }, value) => (bindable ? `deep(${value})` : value);

/** Declares a function that gives the default. */
function declareDefault(prop, read) {
	const { follows, byHand } = prop.default;
	const compute = `() => (${heldIfBindable(prop, byHand(read))})`;
	return `const ${prop.name}Default = ${follows ? 'following' : 'once'}(${compute});`;
}

/** Svelte's fallback follows what it reads, and an origin's default does so only inside `$derived`. */
function fallbackOf({ default: fallback }) {
	if (!fallback || fallback.apart) return '';
	const code = fallback.byHand((name) => name);
	return fallback.readsProp && !fallback.follows ? `untrack(() => ${code})` : code;
}

const isAssigned = ({ written, open }) => written || open;

export const declareProps = (plan, more) =>
	`let { ${list(
		'id',
		inOrderOfNeed(plan).map((prop) => [
			declared(prop, fallbackOf(prop)),
			prop.isKept && `${prop.name}: ${prop.name}Passed`
		]),
		plan.onchange && 'onvalue',
		more
	)} } = $props();`;

/** Where a component assigns one of its props. */
export const placeOf = ({ name, isKept }) => (isKept ? `${name}Kept.current` : name);

/** How it reads one. */
export const variableOf = (prop) =>
	prop.default?.apart ? `or(${placeOf(prop)}, ${prop.name}Default)` : placeOf(prop);

/** What a component needs beside `$props()`. */
export function declareBesideProps(plan) {
	const read = (name) => variableOf(plan.props.find((prop) => prop.name === name) ?? { name });
	return inOrderOfNeed(plan).map((prop) => {
		const { name, isKept, default: fallback } = prop;
		const variable = `{ ${getter('current', name)}, ${setter('current', `${name} = to;`)} }`;
		const hold = `(to) => ${heldIfBindable(prop, 'to')}`;
		return [
			isKept && `const ${name}Kept = keptWhileMissing(() => ${name}Passed, ${variable}, ${hold});`,
			fallback?.apart && declareDefault(prop, read),
			fallback?.apart && !fallback.follows && `peek(() => ${variableOf(prop)});`
		];
	});
}

/** The object through which a class reaches the variables of that declaration. */
export const componentProps = ({ props, onchange }) =>
	object(
		props.map((prop) => [
			getter(prop.name, variableOf(prop)),
			// Svelte may drop a write that comes before the first read of a source that has changed.
			isAssigned(prop) &&
				setter(prop.name, telling(prop, `peek(() => ${placeOf(prop)}); ${placeOf(prop)} = to;`))
		]),
		getter('id'),
		onchange && getter('onvalue')
	);

export const sourceOf = ({ name, given }) =>
	({ spread: `bag.${name}`, expression: `show(${name})` })[given] ?? name;

/** What code hands to `propsOf`. */
export const givenProps = ({ props }) =>
	object(
		props
			.filter(({ given }) => given !== 'omitted')
			.map((prop) => [
				getter(prop.name, sourceOf(prop)),
				prop.given === 'bound' && setter(prop.name)
			]),
		getter('id')
	);

function fromCode(prop) {
	const { name, given, written, default: fallback } = prop;
	const source = given === 'expression' ? `${name}Source` : `given.${name}`;
	const local = written && given !== 'bound';
	const own = given === 'omitted' ? name : `${name}.current`;
	const value = local ? own : source;
	// As with a variable that has a fallback, to write the value that it shows is no change.
	const guard = fallback?.literal ? `if (to !== props.${name}) ` : '';
	const assignment = local ? `${guard}${own} = ${heldIfBindable(prop, 'to')};` : `${source} = to;`;
	return {
		setUp: [
			given === 'expression' && `const ${source} = $derived(given.${name});`,
			fallback && declareDefault(prop, (other) => `props.${other}`),
			local &&
				(given === 'omitted'
					? `let ${name} = $state.raw();`
					: `const ${name} = overridable(() => ${source});`)
		],
		accessors: [
			getter(name, fallback ? `or(${value}, ${name}Default)` : value),
			isAssigned(prop) && setter(name, telling(prop, assignment))
		]
	};
}

/** A function that gives the props of an instance that code makes. */
export function declarePropsOf(plan) {
	const parts = plan.props.map(fromCode);
	const accessors = parts.map((part) => part.accessors);
	const eager = inOrderOfNeed(plan).filter(
		(prop) => (prop.default && !prop.default.follows) || prop.given === 'expression'
	);
	return `export function propsOf(given) ${block(
		parts.map((part) => part.setUp),
		`const props = ${object(accessors, getter('id', 'given.id'), plan.onchange && getter('onvalue', 'hear'))};`,
		'// Expressions, and the defaults of missing props, are evaluated at once.',
		`untrack(() => [${list(eager.map(({ name }) => `props.${name}`))}]);`,
		'return props;'
	)}`;
}

export function declarePartOf({ partBinds }) {
	const held = partBinds ? 'owner.props.value' : 'value.current';
	return `export function partOf(owner) ${block(
		!partBinds && 'const value = overridable(() => owner.props.value);',
		`const id = $derived(owner.props.id + '/part');`,
		'untrack(() => id);',
		`return new Part(${object(getter('id'), getter('value', held), setter('value', `${held} = to;`))});`
	)}`;
}
