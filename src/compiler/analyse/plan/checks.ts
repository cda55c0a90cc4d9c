// The mistakes that show only once the shapes of origins are known.
import type { ClassNode, Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import type { Schema } from '../definitions/model.js';
import { membersNamedProps } from '../definitions/props-field.js';
import type { Analysis } from '../index.js';
import { runeOf } from '../names/runes.js';
import type { Shapes } from './shape.js';

export function checkShapes(analysis: Analysis, shapes: Shapes): void {
	for (const schema of analysis.schemas) checkCallbacks(schema, analysis, shapes);
	checkHiddenMembers(analysis, shapes);
	for (const { macro, call } of analysis.props?.calls ?? []) {
		const shape = macro === 'component' ? shapes.get(call.start)! : undefined;
		if (shape?.otherField && !shape.keys.length) {
			fail(analysis.scan.file, call, errors.props_in_other_field(shape.otherField));
		}
	}
}

/** Whether a module has anything that these checks could refuse. */
export const hasShapeChecks = (analysis: Analysis): boolean =>
	analysis.schemas.some(({ entries }) => entries.some(({ hears }) => hears !== undefined)) ||
	analysis.scan.classes.some((node) => memberAtRisk(node, analysis));

function checkCallbacks(schema: Schema, analysis: Analysis, shapes: Shapes): void {
	const callbacks = schema.entries.filter(({ hears }) => hears !== undefined);
	const props = callbacks.length ? propsAround(schema, analysis, shapes) : undefined;
	const wrong = props && callbacks.find(({ hears }) => !props.includes(hears!));
	if (!wrong) return;
	const others = props.filter((name) => name !== wrong.name);
	fail(analysis.scan.file, wrong.value!, errors.onchange_without_prop(wrong.hears!, others));
}

/** The props of a schema and of all that its class or definition inherits, if they are known. */
function propsAround(schema: Schema, { classes, definitions }: Analysis, shapes: Shapes) {
	const owner =
		classes.find(({ declared }) => declared?.schema === schema)?.node ??
		definitions.find((definition) => definition.schema === schema)?.call;
	// A shape has been looked up for whatever has parents.
	const shape = (owner && shapes.get(owner.start)) ?? shapes.get(schema.call.start);
	if (shape) return shape.complete ? shape.props.map(({ name }) => name) : undefined;
	const names = schema.entries.map(({ name }) => name);
	return names.includes(undefined) ? undefined : (names as string[]);
}

function checkHiddenMembers(analysis: Analysis, shapes: Shapes): void {
	for (const node of analysis.scan.classes) {
		const hidden = shapes.get(node.start)?.keys.length ? memberAtRisk(node, analysis) : undefined;
		if (hidden) fail(analysis.scan.file, hidden, errors.second_props_member());
	}
}

/** An instance's own `props` would hide a subclass's method or accessor, which a rune field is too. */
function memberAtRisk(node: ClassNode, { scan, classes }: Analysis): Node | undefined {
	if (classes.some((each) => each.node === node && each.declared)) return;
	return membersNamedProps(node).find(
		({ type, value }) => type === 'MethodDefinition' || (value && runeOf(value, scan))
	);
}
