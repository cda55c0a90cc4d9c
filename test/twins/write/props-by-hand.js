// The props of the twin that has no origins. A component has `$props()`. Code has getters, with a
// writable `$derived` for a prop that it writes.
import { inOrderOfNeed } from './plan.js';
import { block, join, lines, list } from './text.js';

const getter = (name, value = name) => `get ${name}() { return ${value}; }`;
const setter = (name, target = name, value = 'to') => `set ${name}(to) { ${target} = ${value}; }`;
const object = (...entries) => block(join(',\n', entries));

/** One entry of a `$props()` declaration. */
export function declared({ name, bindable }, fallback = '') {
	if (bindable) return `${name} = $bindable(${fallback})`;
	return fallback ? `${name} = ${fallback}` : name;
}

export const declareProps = (plan, more) =>
	`let { ${list(
		'id',
		inOrderOfNeed(plan).map((prop) => declared(prop, prop.default?.byHand)),
		more
	)} } = $props();`;

/** The object through which a class reaches the variables of that declaration. */
export const componentProps = ({ props }) =>
	object(
		props.map(({ name, written, open }) => [getter(name), (written || open) && setter(name)]),
		getter('id')
	);

export const sourceOf = ({ name, given }) =>
	({ spread: `bag.${name}`, expression: `show(${name})` })[given] ?? name;

/** What code hands to `propsOf`. */
export const givenProps = ({ props }) =>
	object(
		props
			.filter(({ given }) => given !== 'omitted')
			.map((prop) => [getter(prop.name, sourceOf(prop)), prop.open && setter(prop.name)]),
		getter('id')
	);

function fromCode({ name, given, bindable, written, default: fallback }) {
	const held = (value) => (bindable ? `deep(${value})` : value);
	const source = given === 'expression' ? `${name}Source` : `given.${name}`;
	const value = fallback ? `or(${source}, ${name}Default)` : source;
	const local = written && given !== 'bound';
	const read = local ? name : value;
	// The default of a prop that comes later reads this one by its name.
	const code = fallback?.byHand.replace(/\+ (\w+)\)$/, '+ props.$1)');
	return {
		setUp: [
			given === 'expression' && `const ${source} = $derived(given.${name});`,
			fallback && `const ${name}Default = once(() => ${held(code)});`,
			local && `let ${name} = ${given === 'omitted' ? '$state.raw()' : `$derived(${value})`};`
		],
		accessors: [
			getter(name, local && given === 'omitted' && fallback ? `or(${name}, ${name}Default)` : read),
			local && setter(name, name, held('to')),
			given === 'bound' && setter(name, source)
		]
	};
}

/** A function that gives the props of an instance that code makes. */
export function declarePropsOf(plan) {
	const parts = plan.props.map(fromCode);
	const accessors = parts.map((part) => part.accessors);
	const eager = inOrderOfNeed(plan).filter((prop) => prop.default || prop.given === 'expression');
	return `export function propsOf(given) ${block(
		parts.map((part) => part.setUp),
		`const props = ${object(accessors, getter('id', 'given.id'))};`,
		'// Expressions, and the defaults of missing props, are evaluated at once.',
		`untrack(() => [${list(eager.map(({ name }) => `props.${name}`))}]);`,
		'return props;'
	)}`;
}

export function declarePartOf({ partBinds }) {
	const source = 'owner.props.value';
	const held = partBinds ? source : 'value';
	return lines(
		`export function partOf(owner) ${block(
			!partBinds && `let value = $derived(${source});`,
			`const id = untrack(() => owner.props.id) + '/part';`,
			`return new Part(${object('id', getter('value', held), setter('value', held))});`
		)}`
	);
}
