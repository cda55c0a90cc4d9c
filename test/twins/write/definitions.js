// Writes the definitions: as literals, as classes with props, or as classes by hand.
import { captured, core, overrides, part } from './members.js';
import { block, indent, join, lines, list } from './text.js';

function asLiteral({ parents = [], schema, members, init }) {
	const entries = members
		.filter(Boolean)
		.map(({ name, value, code }) => code ?? `${name}: ${value}`);
	const definition = block(join(',\n', schema && `props: $origin.props({ ${schema} })`, entries));
	return `$origin(${list(
		parents.length > 0 && `[${list(parents)}]`,
		definition,
		init && `function () ${block(init.body, init.cleanup && `return () => ${init.cleanup};`)}`
	)})`;
}

/** A class has one parent, so each of several parents extends the one before it. */
function asClass({ parents = [], schema, members, init }, twin) {
	// A subclass may list its parent, or not.
	const listed = parents.at(-1) === 'Base' && '[Base]';
	const props =
		twin === 'class' && schema && `props = $origin.props(${list(listed, `{ ${schema} }`)});`;
	const entries = members
		.filter(Boolean)
		.map((member) => member.byHand || member)
		.map(({ name, value, code }) => code ?? `${name} = ${value};`);
	const cleanup = init?.cleanup && `this.onEnd(() => ${init.cleanup});`;
	return `class extends ${parents.at(-1) ?? 'Instance'} ${block(
		props,
		entries,
		init && `init() ${block('super.init();', init.body, cleanup)}`
	)}`;
}

const define = (twin, definition) => (twin === 'literal' ? asLiteral : asClass)(definition, twin);

function entryOf({ name, bindable, default: fallback }) {
	return `${name}: ${bindable ? `$bindable(${fallback?.origin ?? ''})` : fallback?.origin}`;
}

const CALLBACK = `onvalue: $origin.onchange('value')`;

const schemaOf = (props) => list(props.map(entryOf), `id: ''`);

/** The declaration of `Thing`, the origin that the component uses. */
export function declareThing(plan, twin) {
	const own = plan.family === 'none' ? core(plan, twin) : overrides(plan, twin);
	const code = define(twin, {
		parents: [
			...{ none: [], parent: ['Base'], diamond: ['Left', 'Right'] }[plan.family],
			...(plan.capture === 'parent from a call' ? ['tagged(serial)'] : [])
		],
		schema: list(
			plan.family === 'none' ? schemaOf(plan.props) : entryOf(plan.props[0]),
			plan.onchange === 'youngest' && CALLBACK
		),
		members: [...own.members, ...captured(plan)],
		init: own.init
	});
	return `const Thing = ${twin !== 'byHand' && plan.wrapper !== 'none' ? '() => ' : ''}${code};`;
}

/** The declarations of what `Thing` inherits from and owns. */
export function declareRelatives(plan, twin) {
	const [label, ...others] = plan.props;
	const declare = (name, definition) => `export const ${name} = ${define(twin, definition)};`;
	const side = (name, parent) =>
		declare(name, {
			parents: [parent],
			members: [{ name: name.toLowerCase(), value: 'this.unit' }],
			init: { body: `const stop = begin(this.props.id, '${name}');`, cleanup: 'stop()' }
		});
	const last = plan.family === 'diamond' ? 'Right' : 'Base';
	const tagged = { parents: [last], members: [{ name: 'caught', value: 'tag' }] };
	return lines(
		plan.part !== 'none' &&
			declare('Part', {
				...part(plan, twin),
				schema: `id: '', value: undefined`
			}),
		plan.family !== 'none' &&
			declare('Base', {
				...core(plan, twin),
				schema: list(
					schemaOf([{ ...label, default: { origin: `'overridden'` } }, ...others]),
					plan.onchange === 'eldest' && CALLBACK
				)
			}),
		plan.family === 'diamond' && [
			side('Left', 'Base'),
			side('Right', twin === 'literal' ? 'Base' : 'Left')
		],
		plan.capture === 'parent from a call' &&
			`export const tagged = (tag) =>\n${indent(define(twin, tagged))};`
	);
}
