import type MagicString from 'magic-string';
import type { Analysis } from '../analyse/index.js';
import type { Plan } from '../analyse/plan/index.js';
import { emitClass } from './class.js';
import { emitComponent } from './component.js';
import { emitCreate } from './create.js';
import { Emitter, type Links } from './emitter.js';
import { emitIdCalls, emitLentId } from './id.js';
import { emitUses } from './instance-uses.js';
import { emitPlainCall } from './plain-calls.js';
import {
	emitExports,
	emitFollowedVariables,
	emitLiveDeclaration,
	emitLiveReads
} from './live-declarations.js';
import { emitAssignment } from './mutation.js';
import { emitOrigin, emitOriginUses } from './origin.js';
import { protectRuneNames } from './rune-names.js';
import { emitSchema } from './schema.js';
import { deriveRests, ignoreAddedDepth, quietRead } from './warnings.js';

/** Where two emitters wrap one expression, the later wraps the earlier, so the order matters. */
export function emit(analysis: Analysis, plan: Plan, links: Links): MagicString {
	const emitter = new Emitter(analysis, links);
	const { definitions, classes, schemas } = analysis;

	const inherited = definitions.map((definition) => emitOriginUses(definition, emitter));
	for (const each of classes) emitUses(each, undefined, emitter);
	emitIdCalls(emitter);
	for (const id of plan.staleReads.quiet) quietRead(id, emitter);
	ignoreAddedDepth(emitter);
	for (const declaration of plan.liveDeclarations) emitLiveReads(declaration, emitter);

	for (const macro of analysis.macros.values()) emitPlainCall(macro, emitter);
	for (const creation of analysis.creations) emitCreate(creation, emitter);
	const inline = new Set(definitions.map(({ schema }) => schema));
	const ofClasses = new Set(classes.map(({ declared }) => declared?.schema));
	for (const schema of schemas) {
		if (!ofClasses.has(schema)) emitSchema(schema, inline.has(schema), emitter);
	}
	for (const each of classes) emitClass(each, emitter);
	definitions.forEach((definition, index) => emitOrigin(definition, inherited[index], emitter));

	if (plan.id) emitLentId(plan.id.own, emitter);
	if (plan.component) emitComponent(plan.component, plan, emitter);
	deriveRests(plan.staleReads, emitter);
	for (const access of plan.component?.accesses ?? []) emitAssignment(access, emitter);
	for (const declaration of plan.liveDeclarations) emitLiveDeclaration(declaration, emitter);
	emitExports(plan.liveDeclarations, emitter);
	if (analysis.createsInCallback) emitter.atInstanceEnd(`${emitter.helper('__endInit')}();`);

	protectRuneNames(plan, emitter);
	emitter.writeHeader();
	emitFollowedVariables(emitter);
	return emitter.editor.finish();
}
