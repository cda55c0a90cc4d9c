import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { createRunner } from '../support/in-memory.js';
import { Model } from './model.js';
import { family, FIELDS, METHODS, print, PROPS, sources, style, value } from './programs.js';
import { runs } from './settings.js';

const step = fc.record({
	kind: fc.constantFrom('source', 'source', 'inner', 'inner', 'outer', 'field'),
	prop: fc.constantFrom(...PROPS),
	field: fc.constantFrom(...FIELDS),
	value,
	observe: fc.boolean()
});

function perform({ kind, prop, field, value }, program, model) {
	const { instance, source } = program;
	if (kind === 'field' && model.fields.has(field)) {
		instance[field] = value;
		model.setField(field, value);
	} else if (kind === 'source' && model.given.has(prop)) {
		source[`_${prop}`] = value;
		model.changeSource(prop, value);
	} else if (kind === 'inner' && model.props.has(prop) && model.canWrite) {
		instance.write(prop, value);
		model.write(prop, value, true);
	} else if (kind === 'outer' && model.props.has(prop)) {
		instance.props[prop] = value;
		model.write(prop, value, false);
	}
}

function compare({ instance, source }, model) {
	const names = [...model.props.keys()];
	expect(Object.entries(instance.props)).toEqual(names.map((name) => [name, model.read(name)]));
	expect(instance.summary).toEqual(model.summary);
	expect(METHODS.map((name) => instance[name]?.())).toEqual(
		METHODS.map((name) => model.call(name))
	);
	for (const [name, { how, value }] of model.given) {
		if (how === 'bound') expect(source[`_${name}`]).toBe(value);
	}
}

describe.each(['client', 'server'])('on the %s', (side) => {
	let run;
	beforeAll(async () => {
		if (side === 'client') installDom();
		run = await createRunner(side);
	});

	// The server has no signals: it neither recomputes an expression nor sees a change that is undone.
	const supported = (given) =>
		side === 'client' || Object.values(given).every(({ how }) => how !== 'cached');

	test('generated origins follow the model, however they are formatted', () => {
		const steps = fc.array(step, { maxLength: 25, size: 'max' });
		const check = (definitions, all, steps, choices) => {
			const declared = new Model(definitions, {}).props;
			const given = Object.fromEntries(Object.entries(all).filter(([name]) => declared.has(name)));
			const model = new Model(definitions, given);
			const program = run(print(definitions, given, choices));
			for (const each of steps) {
				perform(each, program, model);
				if (each.observe || side === 'server') compare(program, model);
			}
			compare(program, model);
			program.destroy();
			expect(program.log).toEqual([...model.inits, ...model.inits.map((id) => `~${id}`).reverse()]);
		};
		fc.assert(fc.property(family, sources.filter(supported), steps, style, check), runs(150));
	});
});
