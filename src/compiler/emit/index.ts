import type MagicString from 'magic-string';
import type { Analysis } from '../analyse/index.js';
import type { Plan } from '../analyse/plan/index.js';
import { emitComponent } from './component.js';
import { emitCreate } from './create.js';
import { Emitter, type Links } from './emitter.js';
import { emitIdCalls, emitLentId } from './id.js';
import { emitPlainCall } from './plain-calls.js';
import { emitExports, emitLiveDeclaration, emitLiveReads } from './live-declarations.js';
import { emitOrigin, emitOriginUses } from './origin.js';
import { protectRuneNames } from './rune-names.js';
import { emitSchema } from './schema.js';

/** Where two emitters wrap one expression, the later wraps the earlier, so the order matters. */
export function emit(analysis: Analysis, plan: Plan, links: Links): MagicString {
	const emitter = new Emitter(analysis, links);
	const { definitions, schemas } = analysis;

	const inherited = definitions.map((definition) => emitOriginUses(definition, emitter));
	emitIdCalls(emitter);
	for (const declaration of plan.liveDeclarations) emitLiveReads(declaration, emitter);

	for (const macro of analysis.macros.values()) emitPlainCall(macro, emitter);
	for (const creation of analysis.creations) emitCreate(creation, emitter);
	const inline = new Set(definitions.map(({ schema }) => schema));
	for (const schema of schemas) emitSchema(schema, inline.has(schema), emitter);
	definitions.forEach((definition, index) => emitOrigin(definition, inherited[index], emitter));

	if (plan.id) emitLentId(plan.id.own, emitter);
	if (plan.component) emitComponent(plan.component, plan.shapes, emitter);
	for (const declaration of plan.liveDeclarations) emitLiveDeclaration(declaration, emitter);
	emitExports(plan.liveDeclarations, emitter);
	if (analysis.createsInCallback)
		emitter.instanceStart.push(`${emitter.helper('__watchMount')}();`);

	protectRuneNames(plan, emitter);
	emitter.writeHeader();
	return emitter.editor.finish();
}
