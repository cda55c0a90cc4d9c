import { isMethod } from '../analyse/definition.js';
import type { Definition } from '../analyse/model.js';
import { unwrap, type Range } from '../ast.js';
import { FORMAT } from '../format.js';
import { alias } from './alias.js';
import type { Emitter } from './emitter.js';
import { emitUses, INNER_PROPS } from './instance-uses.js';
import { effectsKit, runesKit } from './kits.js';
import { emitMember } from './members.js';
import { list, object, quote } from './text.js';

/** Must run before any other emitter, whose edits go around these. */
export function emitOriginUses(definition: Definition, emitter: Emitter): string | undefined {
	const needed = definition.parents.length && definition.uses.some((use) => use.kind === 'super');
	const inherited = needed ? emitter.fresh('super') : undefined;
	emitUses(definition, inherited, emitter);
	return inherited;
}

/** `$origin([A], { ... }, init)` becomes `__extendOrigin(1, [A], (Base) => class { ... }, meta)`. */
export function emitOrigin(
	definition: Definition,
	inherited: string | undefined,
	emitter: Emitter
): void {
	const { call, literal, init, parents, parentList } = definition;
	const className = emitter.fresh(definition.name ?? 'Origin');
	const base = emitter.name('Base');
	const first = definition.members.flatMap((member) => emitMember(member, definition, emitter));
	const classStart = [
		`(${inherited ? `${base}, ${inherited}` : base}) => class ${className} extends ${base} {`,
		...first,
		...addedMembers(definition, emitter)
	].join(' ');

	let open = `/* @__PURE__ */ ${emitter.helper(parents.length ? '__extendOrigin' : '__createOrigin')}(${FORMAT}, `;
	let close = `}${describe(definition, emitter)})`;
	if (definition.evaluation === 'cacheable') {
		open = `(${variable('origin', emitter)} ??= ${open}`;
		close += ')';
	}

	const parts: Range[] = [{ start: literal.start + 1, end: literal.end - 1 }];
	const texts = parents.length ? [open, `, ${classStart}`] : [open + classStart];
	if (parents.length) parts.unshift(parentList!);
	if (init) {
		const [before, after] = alias(init, emitter);
		const isArrow = unwrap(init).type === 'ArrowFunctionExpression';
		parts.push(init);
		texts.push(isArrow ? ` static init = function () { return (${before}` : ' static init = ');
		close = `${isArrow ? `${after})(); }` : ''}; ${close}`;
	}
	emitter.editor.rewrite(call, parts, [...texts, close]);
}

function variable(hint: string, emitter: Emitter): string {
	const name = emitter.fresh(hint);
	emitter.declare(`var ${name};`);
	return name;
}

function addedMembers({ members, uses }: Definition, emitter: Emitter): string[] {
	const added: string[] = [];
	const attachments = members.filter((member) => isMethod(member) && member.name?.[0] === '$');
	if (attachments.length) {
		const names = list(attachments.map(({ name }) => name!));
		const attach = emitter.helper('__attach');
		added.push(`get $attachments() { return ${attach}(this, super.$attachments, ${names}); }`);
	}
	if (uses.some(({ kind }) => kind === 'props')) {
		added.push(`get ${INNER_PROPS}() { return ${emitter.helper('__view')}(this, true); }`);
	}
	return added;
}

/** The last argument: what the runtime cannot see from the class. See `Meta` there. */
function describe(definition: Definition, emitter: Emitter): string {
	const { members, key, writes, through, evaluation } = definition;
	const fields = members.flatMap(({ kind, name }) =>
		(kind === 'field' || kind === 'state') && name !== undefined ? [name] : []
	);
	const meta: string[] = [];
	if (fields.length) meta.push(`fields: ${list(fields)}`);
	if (key !== undefined) meta.push(`key: ${quote(key)}`, `runes: ${runesKit(emitter)}`);
	if (definition.writesAny) meta.push('writes: true');
	else if (writes.size) meta.push(`writes: ${list(writes)}`);
	if (through.size) meta.push(`through: ${list(through)}`);
	if (definition.init || definition.createsLater) {
		const lifetime = `/* @__PURE__ */ ${emitter.helper('__lifetime')}`;
		meta.push(`lifetime: ${lifetime}(${effectsKit(emitter)})`);
	}
	if (evaluation === 'generic' || evaluation === 'parameterised') {
		meta.push(`site: (${variable('site', emitter)} ??= {})`);
	}
	if (evaluation === 'generic') meta.push('generic: true');
	return meta.length ? `, ${object(meta)}` : '';
}
