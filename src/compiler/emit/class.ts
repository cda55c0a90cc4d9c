// An ordinary class with props. It stays as it is written, but for its `props` field and uses of that.
import type { PropsClass, Schema } from '../analyse/definitions/model.js';
import { siteOf } from '../analyse/definitions/site.js';
import { ancestors, declaratorOf, parentOf, unwrap } from '../ast.js';
import type { ClassNode, NodeOf } from '../ast.js';
import { AS_ORIGIN, FORMAT } from '../format.js';
import type { Emitter } from './emitter.js';
import { emitSchema } from './schema.js';
import { makerEntry, newSite } from './site.js';
import { list, object } from './text.js';

export function emitClass(propsClass: PropsClass, emitter: Emitter): void {
	emitFirstField(propsClass, emitter);
	emitBeforeSuper(propsClass, emitter);
	if (!propsClass.declared) return;
	const { field, schema } = propsClass.declared;
	emitSchema(withoutSuperClass(schema, propsClass, emitter), true, emitter);

	const name = nameOfClass(propsClass.node);
	const members = [
		`#${emitter.fresh('props')} = ${emitter.helper('__startProps')}(this);`,
		...(name ? [`get [${emitter.helper('__ownClass')}]() { return ${name}; }`] : []),
		// A method, unlike a static field, is there for the static fields above it, and costs nothing unused.
		`static ${AS_ORIGIN}() { return ${emitter.helper('__classOrigin')}(${FORMAT}, this, () => (`
	];
	emitter.editor.replace(field.start, field.value!.start, members.join(' '));
	emitter.editor.wrap(field.value!, '', `), ${object(describe(propsClass, schema, emitter))}); }`);
}

/** The last argument of `__classOrigin`: see `Meta` in the runtime. */
function describe({ node, writes }: PropsClass, schema: Schema, emitter: Emitter): string[] {
	const meta = [`runes: ${emitter.kit('runes')}`];
	const mayBeBindable = schema.parents.length || schema.entries.some((entry) => entry.bindable);
	if (mayBeBindable || writes.size) meta.push(`hold: ${emitter.helper('__overridable')}`);
	if (writes.size) meta.push(`writes: ${list(writes)}`);
	if (siteOf(node)) meta.push(`site: ${newSite(emitter)}`, ...makerEntry(schema.call, emitter));
	return meta;
}

function nameOfClass(node: ClassNode): string | undefined {
	if (node.id) return node.id.name;
	const declarator = declaratorOf(node);
	const declaration = declarator && (parentOf(declarator) as NodeOf<'VariableDeclaration'>);
	const isConstant = declaration?.kind === 'const' && declarator!.id.type === 'Identifier';
	return isConstant ? (declarator!.id as NodeOf<'Identifier'>).name : undefined;
}

/** Until `super(...)` returns there is no `this`, so a stand-in gives the props. */
function emitBeforeSuper({ beforeSuper, declared }: PropsClass, emitter: Emitter): void {
	if (!beforeSuper.length) return;
	const standIn = emitter.fresh('early');
	const constructor = ancestors(beforeSuper[0]!).find(({ type }) => type === 'MethodDefinition');
	const { body } = (constructor as NodeOf<'MethodDefinition'>).value;
	const start = ` const ${standIn} = ${emitter.helper('__beforeSuper')}(new.target);`;
	emitter.editor.insert(body.start + 1, start);
	// Only the run tells whether a class with no field of its own inherits any props.
	const text = declared ? standIn : `${emitter.helper('__same')}(${standIn} ?? this)`;
	for (const self of beforeSuper) emitter.editor.replace(self.start, self.end, text);
}

/** To list the class that it extends is for the types, and that class need not have props. */
function withoutSuperClass(schema: Schema, { node }: PropsClass, emitter: Emitter): Schema {
	const [only, ...others] = schema.parents.map((parent) => emitter.textOf(unwrap(parent)));
	const repeats = node.superClass && only === emitter.textOf(unwrap(node.superClass));
	return repeats && !others.length ? { ...schema, parents: [] } : schema;
}

/** Fields above `props` may make instances or call methods, and the server may first read an id at another time. */
function emitFirstField({ node, declared, ids }: PropsClass, emitter: Emitter): void {
	const first = node.body.body.find((each) => each.type === 'PropertyDefinition' && !each.static);
	const hasFieldsAbove = declared && first !== declared.field;
	if (!ids.length && !hasFieldsAbove) return;
	const taken = `${emitter.helper(hasFieldsAbove ? '__startSlots' : '__takeSlots')}(this)`;
	const value = ids.length ? `${emitter.helper('__id')}(${taken})` : `void ${taken}`;
	emitter.editor.insert(node.body.start + 1, ` #${emitter.fresh('start')} = ${value};`);
}
