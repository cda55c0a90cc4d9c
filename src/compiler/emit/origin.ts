import { isMethod } from '../analyse/definition.js';
import type { Definition } from '../analyse/model.js';
import { isChain, unwrap, type Range } from '../ast.js';
import { ANY_PROP, FORMAT } from '../format.js';
import { alias } from './alias.js';
import type { Emitter } from './emitter.js';
import { emitUses, INNER_PROPS } from './instance-uses.js';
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

	let open = `${emitter.helper(parents.length ? '__extendOrigin' : '__createOrigin')}(${FORMAT}, `;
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
		added.push(`get ${INNER_PROPS}() { return ${emitter.helper('__innerView')}(this); }`);
	}
	return added;
}

/** The last argument: what the runtime cannot see from the class. See `Meta` there. */
function describe(definition: Definition, emitter: Emitter): string {
	const { members, key, writes, evaluation } = definition;
	const fields = members.flatMap(({ kind, name, property }) => {
		if (kind !== 'schema' && kind !== 'field' && kind !== 'state') return [];
		if (name !== undefined) return quote(name);
		const simple = isChain(property.key) && !/[\r\n]/.test(emitter.textOf(property.key));
		return simple ? emitter.textOf(property.key) : [];
	});
	const meta: string[] = [];
	if (fields.length) meta.push(`fields: [${fields.join(', ')}]`);
	if (key !== undefined) meta.push(`runes: ${emitter.kit('runes')}`);
	if (key !== undefined && key !== 'props') meta.push(`key: ${quote(key)}`);
	if (writes.size) meta.push(`writes: ${list(writes.has(ANY_PROP) ? [ANY_PROP] : writes)}`);
	if (definition.init || definition.createsLater) {
		meta.push(`make: ${emitter.helper('__lifetime')}(${emitter.kit('effects')})`);
	}
	if (evaluation === 'generic' || evaluation === 'parameterised') {
		const site = variable('site', emitter);
		meta.push(`site: (${site} ??= {})`, ...(evaluation === 'generic' ? [`id: ${site}`] : []));
	}
	return meta.length ? `, ${object(meta)}` : '';
}
