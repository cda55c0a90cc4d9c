import type { Definition, MemberKind } from '../analyse/definitions/model.js';
import { isMethod } from '../analyse/definitions/outline.js';
import { isChain, rootOf, unwrap, type Node, type Range } from '../ast.js';
import { FORMAT } from '../format.js';
import { alias } from './alias.js';
import { read, type Text } from './editor.js';
import type { Emitter } from './emitter.js';
import { emitUses, INNER_PROPS } from './instance-uses.js';
import { emitFieldsForDefaults, emitMember } from './members.js';
import { lastingVariable, makerEntry, newSite } from './site.js';
import { list, object, quote } from './text.js';

/** Must run before any other emitter, whose edits go around these. Returns the name of `super`. */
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
	const { call, literal, init, parents, parentList, reuse } = definition;
	const classStart = emitClass(definition, inherited, emitter);
	const meta = describe(definition, emitter);
	if (reuse.when !== 'never') meta.push(`cache: ${cacheOf(reuse.inputs, emitter)}`);

	const open = `${emitter.helper(helperFor(definition, emitter))}(${FORMAT}, `;
	let close = `}${meta.length ? `, ${object(meta)}` : ''})`;

	const parts: Range[] = [{ start: literal.start + 1, end: literal.end - 1 }];
	const texts: Text[] = [() => (parents.length ? ', ' : open) + classStart()];
	if (parents.length) {
		for (const parent of parents) deferImported(parent, emitter);
		parts.unshift(parentList!);
		texts.unshift(open);
	}
	if (init) {
		const [before, after] = alias(init, emitter);
		const isArrow = unwrap(init).type === 'ArrowFunctionExpression';
		parts.push(init);
		texts.push(isArrow ? ` static init = function () { return (${before}` : ' static init = ');
		close = `${isArrow ? `${after})(); }` : ''}; ${close}`;
	}
	emitter.editor.rewrite(call, parts, [...texts, close]);
}

function helperFor({ parents, writes }: Definition, { links }: Emitter): string {
	if (parents.length) return '__extendOrigin';
	return links.bundled && !writes.size ? '__readingOrigin' : '__createOrigin';
}

/** Edits the members, and returns the text that opens the class. */
function emitClass(definition: Definition, inherited: string | undefined, emitter: Emitter) {
	const className = emitter.fresh(definition.name ?? 'Origin');
	const base = emitter.name('Base');
	emitFieldsForDefaults(definition, className, emitter);
	const parts = [
		`(${inherited ? `${base}, ${inherited}` : base}) => class ${className} extends ${base} {`,
		...definition.members.flatMap((member) => emitMember(member, definition, emitter)),
		...addedMembers(definition, emitter)
	];
	return () => parts.map(read).join(' ');
}

/** In an import cycle, reading the parent throws. Inside a function, the runtime can say why. */
function deferImported(parent: Node, { editor, analysis }: Emitter): void {
	const node = unwrap(parent);
	const named = node.type === 'CallExpression' && !node.arguments.length ? node.callee : node;
	const isImported = isChain(named) && analysis.scan.bindingOf(rootOf(named))?.kind === 'import';
	if (isImported) editor.wrap(parent, '() => ');
}

function cacheOf(inputs: Node[], emitter: Emitter): string {
	const cache = `(${lastingVariable('cache', emitter)} ??= {})`;
	if (!inputs.length) return cache;
	const values = inputs.map((input) => emitter.plainCopy(input));
	return `${emitter.helper('__cacheFor')}(${cache}, [${values.join(', ')}])`;
}

function addedMembers({ members, uses, mentions }: Definition, emitter: Emitter): string[] {
	const added: string[] = [];
	if (mentions.some(({ kind }) => kind === 'id')) {
		// Taken at once, since the server and the client may first read it at different times.
		added.push(`#${emitter.fresh('ownId')} = ${emitter.helper('__id')}(this);`);
	}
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
function describe(definition: Definition, emitter: Emitter): string[] {
	const { members, key, writes, reuse } = definition;
	const keysOf = (...kinds: MemberKind[]) =>
		members.flatMap(({ kind, name, property }) => {
			if (!kinds.includes(kind)) return [];
			if (name !== undefined) return quote(name);
			return isChain(property.key) ? emitter.plainCopy(property.key) : [];
		});
	const fields = keysOf('schema', 'field', 'state', 'function');
	const functions = keysOf('function');
	const meta: string[] = [];
	if (fields.length) meta.push(`fields: [${fields.join(', ')}]`);
	if (functions.length) meta.push(`functions: [${functions.join(', ')}]`);
	const plain = definition.parents.length ? keysOf('field') : [];
	if (plain.length) meta.push(`plain: [${plain.join(', ')}]`);
	if (key !== undefined) meta.push(`runes: ${emitter.kit('runes')}`);
	if (key !== undefined && key !== 'props') meta.push(`key: ${quote(key)}`);
	if (writes.size) meta.push(`writes: ${list(writes)}`);
	if (definition.hasLifetime) {
		meta.push(`make: ${emitter.helper('__lifetime')}(${emitter.kit('effects')})`);
	}
	if (reuse.site) {
		const site = lastingVariable('site', emitter);
		meta.push(`site: ${newSite(emitter, site)}`, ...(reuse.site === 'one' ? [`id: ${site}`] : []));
	}
	return [...meta, ...makerEntry(definition.call, emitter)];
}
