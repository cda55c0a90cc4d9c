// In a component, a variable named `state` turns `$state` into a store read, and so for each rune.
import { GIVES_INSTANCE } from '../analyse/component/live-declarations.js';
import { isReadOnce } from '../analyse/component/reads.js';
import { isDerivedStore, RUNES, runeOf } from '../analyse/names/runes.js';
import { declaratorOfBinding, initialValue, type Binding } from '../analyse/names/scope.js';
import type { Plan } from '../analyse/plan/index.js';
import { unwrap } from '../ast.js';
import { fail } from '../diagnostic.js';
import { errors } from '../errors.js';
import type { Emitter } from './emitter.js';
import { quietRead } from './warnings.js';

/** Svelte exempts a variable that a rune initialises, so the holder of a macro's result gets one. */
export function protectRuneNames(plan: Plan, emitter: Emitter): void {
	const { scan, macros, legacy } = emitter.analysis;
	if (scan.file.kind === 'module' || legacy) return;
	const unprotected: Binding[] = [];
	const isAtRisk = (rune: string) => scan.instance.lookup(rune.slice(1)) && scan.mayMention(rune);
	// A set visits what is added meanwhile: protecting one name can bring in another rune.
	const runes = new Set([...RUNES].filter(isAtRisk));
	for (const rune of emitter.runes) runes.add(rune);

	for (const rune of runes) {
		const binding = scan.instance.lookup(rune.slice(1));
		if (!binding || isExempt(binding, plan, emitter)) continue;
		const value = initialValue(binding);
		const macro = value && macros.get(unwrap(value));
		if (!macro) {
			unprotected.push(binding);
			continue;
		}
		// `$state` leaves an instance as it is, but would proxy the plain objects that other macros give.
		const holder = GIVES_INSTANCE.has(macro.name) ? '$state' : '$derived';
		if (holder === '$derived') quietReads(binding, emitter);
		emitter.editor.wrap(value, `${emitter.rune(holder)}(`, ')');
		runes.add(holder);
	}

	const conflict = unprotected.find(({ name }) => (emitter.runes as Set<string>).has(`$${name}`));
	if (conflict) fail(scan.file, conflict.id!, errors.rune_conflict(conflict.name));
}

function quietReads({ references }: Binding, emitter: Emitter): void {
	for (const id of references) {
		// `$origin.create` has already put its own text around these.
		if (isReadOnce(id, emitter.analysis) && !emitter.createdWith.has(id)) quietRead(id, emitter);
	}
}

function isExempt(binding: Binding, plan: Plan, { analysis }: Emitter): boolean {
	if (binding.kind === 'import') return isDerivedStore(binding);
	if (plan.staleReads.rests.has(binding.id!)) return true;
	const declarator = declaratorOfBinding(binding);
	if (plan.liveDeclarations.some((each) => each.declarator === declarator)) return true;
	const rune = declarator?.init && runeOf(declarator.init, analysis.scan);
	if (rune !== '$props') return !!rune;
	// A prop may be a store. The whole object, once merged, gets a rune of its own.
	return binding.name === 'props' || binding.id === analysis.props?.own?.whole;
}
