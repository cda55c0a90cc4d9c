import type MagicString from 'magic-string';
import type { Analysis } from '../analyse/index.js';
import type { Plan } from '../analyse/shaped.js';
import { emitComponentProps } from './component.js';
import { emitCreate } from './create.js';
import { emitDestructuring, emitExports, quietDestructuring } from './destructuring.js';
import { Emitter, type Links } from './emitter.js';
import { emitInstanceCall } from './instance-calls.js';
import { emitOrigin, emitOriginUses } from './origin.js';
import { protectRuneNames } from './rune-names.js';
import { emitSchema } from './schema.js';

/** Where two emitters wrap one expression, the later wraps the earlier, so the order matters. */
export function emit(analysis: Analysis, plan: Plan, links: Links): MagicString {
	const emitter = new Emitter(analysis, links);
	const { definitions, props } = analysis;

	const inherited = definitions.map((definition) => emitOriginUses(definition, emitter));
	for (const destructuring of plan.destructurings) quietDestructuring(destructuring, emitter);

	for (const macro of analysis.macros.values()) emitInstanceCall(macro, emitter);
	for (const creation of analysis.creations) emitCreate(creation, emitter);
	for (const schema of analysis.schemas) emitSchema(schema, emitter);
	definitions.forEach((definition, index) => emitOrigin(definition, inherited[index], emitter));
	if (props) emitComponentProps(props, plan, emitter);
	for (const destructuring of plan.destructurings) emitDestructuring(destructuring, emitter);
	emitExports(plan.destructurings, emitter);
	if (analysis.createsInCallback)
		emitter.instanceStart.push(`${emitter.helper('__watchMount')}();`);

	protectRuneNames(plan, emitter);
	emitter.writeHeader();
	return emitter.editor.finish();
}
