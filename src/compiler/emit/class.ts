// An ordinary class with props. It stays as it is written, but for its `props` field and reads of that.
import type { PropsClass, Schema } from '../analyse/definitions/model.js';
import { unwrap } from '../ast.js';
import { AS_ORIGIN, FORMAT } from '../format.js';
import type { Emitter } from './emitter.js';
import { emitSchema } from './schema.js';
import { object } from './text.js';

export function emitClass(propsClass: PropsClass, emitter: Emitter): void {
	emitFirstField(propsClass, emitter);
	if (!propsClass.declared) return;
	const { field, schema } = propsClass.declared;
	emitSchema(withoutSuperClass(schema, propsClass, emitter), true, emitter);

	const meta = [`runes: ${emitter.kit('runes')}`];
	const mayBeWritten = schema.parents.length || schema.entries.some((entry) => entry.bindable);
	if (mayBeWritten) meta.push(`hold: ${emitter.helper('__overridable')}`);
	// A method, unlike a static field, is there for the static fields above it, and costs nothing unused.
	const method = `static ${AS_ORIGIN}() { return ${emitter.helper('__classOrigin')}(${FORMAT}, this, `;
	const start = `#${emitter.fresh('props')} = ${emitter.helper('__startProps')}(this);`;
	emitter.editor.replace(field.start, field.value!.start, `${start} ${method}() => (`);
	emitter.editor.wrap(field.value!, '', `), ${object(meta)}); }`);
}

/** To list the class that it extends is for the types, and that class need not have props. */
function withoutSuperClass(schema: Schema, { node }: PropsClass, emitter: Emitter): Schema {
	const [only, ...others] = schema.parents.map((parent) => emitter.textOf(unwrap(parent)));
	const repeats = node.superClass && only === emitter.textOf(unwrap(node.superClass));
	return repeats && !others.length ? { ...schema, parents: [] } : schema;
}

/** Fields above `props` may make instances, and the server may first read an id at another time. */
function emitFirstField({ node, declared, ids }: PropsClass, emitter: Emitter): void {
	const first = node.body.body.find((each) => each.type === 'PropertyDefinition' && !each.static);
	if (!ids.length && first === declared?.field) return;
	const taken = `${emitter.helper('__takeSlots')}(this)`;
	const value = ids.length ? `${emitter.helper('__id')}(${taken})` : `void ${taken}`;
	emitter.editor.insert(node.body.start + 1, ` #${emitter.fresh('start')} = ${value};`);
}
