import type { Rule } from 'eslint';
import { isObjectAssign } from '../../compiler/analyse/names/globals.js';
import { isWritten } from '../../compiler/analyse/names/macros.js';
import { isChain, isClass, nameOf, unwrap, type Node } from '../../compiler/ast.js';
import { locationOf, projectOf } from '../linted.js';
import type { Project } from '../project/index.js';
import type { Source } from '../project/source.js';
import { factoryOf, ownerOf } from '../trace/origins.js';
import { Tracer, type Value } from '../trace/values.js';

const LOST = 'A write to `{{name}}` from outside its origin has no effect';
const METHOD = 'or write it in a method of the origin';

const messages = {
	notBindable: `${LOST}, as the prop is not bindable. Declare it with \`$bindable(...)\`, ${METHOD}.`,
	notBound: `${LOST}, as \`$origin.create\` does not bind it. Pass it as \`$origin.bind({{target}})\`, ${METHOD}.`,
	noVariable: `${LOST}, as \`$origin.create\` does not bind it. Keep its value in a \`$state\` variable and pass that with \`$origin.bind(...)\`, ${METHOD}.`,
	noSetter: `${LOST}, as it is passed with no setter. Pass it as a getter and a setter, ${METHOD}.`,
	throws:
		'A write to `{{name}}` throws, as only the bindable props of a class can be written. Declare it with `$bindable(...)`, or keep the value in a `$state` field.'
};

interface Verdict {
	messageId: keyof typeof messages;
	target?: string;
}

interface Write {
	node: Node;
	object: Node;
	name: string | undefined;
}

/** A file with no macro can still write to an instance that it imports. */
const HINT = /\$(?:origin|attrs)\b|\.props\b/;

export const noReadonlyPropWrite: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Warn of a write to a prop that has no effect, or that throws' },
		schema: [],
		messages
	},
	create: (context) => ({
		Program() {
			const project = projectOf(context, HINT);
			if (!project) return;
			for (const { node, object, name } of writesIn(project.linted)) {
				if (name === undefined) continue;
				const values = new Tracer(project).valuesOf({ source: project.linted, node: object });
				const verdicts = values.map((value) => judge(value, name, project));
				if (!verdicts[0] || verdicts.includes(undefined)) continue;
				const { messageId, target = '' } = verdicts[0];
				context.report({ loc: locationOf(context, node), messageId, data: { name, target } });
			}
		}
	})
};

function writesIn(source: Source): Write[] {
	const { analysis } = source;
	const members = source.nodes('MemberExpression').filter((node) => isWritten(node, analysis));
	const assigns = source
		.nodes('CallExpression')
		.filter((call) => isObjectAssign(call, analysis.scan));
	return [
		...members.map((node) => ({ node, object: node.object, name: nameOf(node) })),
		...assigns.flatMap(({ arguments: [object, ...rest] }) =>
			rest
				.map(unwrap)
				.flatMap((each) => (each.type === 'ObjectExpression' ? each.properties : []))
				.filter((node) => node.type === 'Property')
				.map((node) => ({ node, object: object!, name: nameOf(node) }))
		)
	];
}

/** Why a write to that member of the value must fail. Undefined if it may work. */
function judge(
	{ source, node, member }: Value,
	name: string,
	project: Project
): Verdict | undefined {
	const { analysis } = source;
	const owner = ownerOf(node, analysis);
	const factory = owner && isClass(owner) ? owner : factoryOf(node, analysis);
	const shape = member && factory && project.shapeOf(source, factory);
	const prop =
		shape && shape.keys.includes(member) && shape.props.find((each) => each.name === name);
	if (!prop) return;

	if (shape.isClass) return prop.bindable ? undefined : { messageId: 'throws' };
	if (node.type !== 'CallExpression') return;
	const macro = analysis.macros.get(node)?.name;
	if (macro === 'component') return prop.bindable ? undefined : { messageId: 'notBindable' };
	// Whoever provides it may have bound any prop.
	if (macro === 'inject') return;
	const branches = new Tracer(project).originsOf({ source, node: factory });
	if (branches.some((each) => isClass(each.node))) return;

	const passed = passedAs(name, node.arguments[macro ? 1 : 0]);
	if (passed === 'unknown') return;
	if (!macro) return { messageId: 'noSetter' };
	if (passed && analysis.macros.get(passed)?.name === 'bind') return;
	const kind = passed && analysis.scan.bindingOf(passed)?.kind;
	const canBind =
		passed?.type === 'MemberExpression' ? isChain(passed) : kind === 'let' || kind === 'var';
	return canBind
		? { messageId: 'notBound', target: source.textOf(passed!) }
		: { messageId: 'noVariable' };
}

/** The expression that is passed for a prop. A setter binds it, and any object may hide one. */
function passedAs(name: string, props: Node | undefined): Node | 'unknown' | undefined {
	const literal = props && unwrap(props);
	if (!literal) return;
	if (literal.type !== 'ObjectExpression') return 'unknown';
	let getter: Node | undefined;
	for (const property of literal.properties.toReversed()) {
		if (property.type !== 'Property' || nameOf(property) === undefined) return getter ?? 'unknown';
		if (nameOf(property) !== name) continue;
		if (property.kind === 'set') return 'unknown';
		if (property.kind === 'init') return getter ?? unwrap(property.value);
		getter = property.value;
	}
	return getter;
}
