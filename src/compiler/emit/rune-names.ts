// In a component, a variable named `state` turns `$state` into a store read, and so for each rune.
import type { ImportDeclaration } from 'acorn';
import { RUNES, runeOf } from '../analyse/macros.js';
import { declaratorOfBinding, initialValue, type Binding } from '../analyse/scope.js';
import type { Plan } from '../analyse/shaped.js';
import { parentOf, unwrap } from '../ast.js';
import { fail } from '../diagnostic.js';
import { errors } from '../errors.js';
import { quietReads } from './destructuring.js';
import type { Emitter } from './emitter.js';

/** `$state` leaves an instance as it is, but would proxy the plain objects that other macros give. */
const GIVES_INSTANCE = new Set(['component', 'create', 'provide', 'inject']);

/** Svelte exempts a variable that a rune initialises, so the holder of a macro's result gets one. */
export function protectRuneNames(plan: Plan, emitter: Emitter): void {
	const { scan, macros } = emitter.analysis;
	if (scan.file.kind === 'module') return;
	const unprotected: Binding[] = [];
	// A set visits what is added meanwhile: protecting one name can bring in another rune.
	const runes = new Set([...RUNES].filter((rune) => emitter.source.includes(rune)));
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
		const holder = GIVES_INSTANCE.has(macro.name) ? '$state' : '$derived';
		if (holder === '$derived') quietReads(binding, emitter);
		emitter.editor.wrap(value, `${emitter.rune(holder)}(`, ')');
		runes.add(holder);
	}

	const conflict = unprotected.find(({ name }) => (emitter.runes as Set<string>).has(`$${name}`));
	if (conflict) fail(scan.file, conflict.id!, errors.rune_conflict(conflict.name));
}

function isExempt(binding: Binding, plan: Plan, { analysis }: Emitter): boolean {
	if (binding.kind === 'import') {
		const { source } = parentOf(binding.declaration!) as ImportDeclaration;
		return binding.name === 'derived' && source.value === 'svelte/store';
	}
	const declarator = declaratorOfBinding(binding);
	if (plan.destructurings.some((each) => each.declarator === declarator)) return true;
	const rune = declarator?.init && runeOf(declarator.init, analysis.scan);
	if (rune !== '$props') return !!rune;
	// A prop may be a store. The whole object, once merged, gets a rune of its own.
	return binding.name === 'props' || binding.id === analysis.props?.own?.whole;
}
