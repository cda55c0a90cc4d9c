// The props of the twin that has no origins. A component has `$props()`. Code has getters, with a
// writable `$derived` for a prop that it writes.
import { inOrderOfNeed } from './plan.js';
import { block, join, list } from './text.js';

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
		inOrderOfNeed(plan).map((prop) => declared(prop, prop.default?.inComponent)),
		more
	)} } = $props();`;

/** The defaults that are deriveds of their own. */
export const declareDefaults = ({ props }) =>
	props.map(
		({ name, default: fallback }) =>
			fallback?.apart && `const ${name}Default = $derived(${fallback.apart});`
	);

/** How the component reads one of its props. */
export const variableOf = ({ name, default: fallback }) =>
	fallback?.apart ? `or(${name}, () => ${name}Default)` : name;

/** The object through which a class reaches the variables of that declaration. */
export const componentProps = ({ props }) =>
	object(
		props.map((prop) => [
			getter(prop.name, variableOf(prop)),
			(prop.written || prop.open) && setter(prop.name)
		]),
		getter('id')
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

function fromCode({ name, given, bindable, written, default: fallback }) {
	const held = (value) => (bindable ? `deep(${value})` : value);
	const source = given === 'expression' ? `${name}Source` : `given.${name}`;
	const local = written && given !== 'bound';
	const own = given === 'omitted' ? name : `${name}.current`;
	const value = local ? own : source;
	const compute = `() => (${held(fallback?.fromCode)})`;
	// As with a variable that has a fallback, to write the value that it shows is no change.
	const guard = fallback?.literal ? `if (to !== props.${name}) ` : '';
	return {
		setUp: [
			given === 'expression' && `const ${source} = $derived(given.${name});`,
			fallback && `const ${name}Default = ${fallback.follows ? 'following' : 'once'}(${compute});`,
			local &&
				(given === 'omitted'
					? `let ${name} = $state.raw();`
					: `const ${name} = overridable(() => ${source});`)
		],
		accessors: [
			getter(name, fallback ? `or(${value}, ${name}Default)` : value),
			local && setter(name, guard + value, held('to')),
			given === 'bound' && setter(name, source)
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
		`const props = ${object(accessors, getter('id', 'given.id'))};`,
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
		`return new Part(${object(getter('id'), getter('value', held), setter('value', held))});`
	)}`;
}
