// Faults for plant.js. Each replaces the one place in a file of src/runtime that has `right` with `wrong`.
export const FAULTS = {
	'a write of undefined shows another value': {
		file: 'variable.ts',
		right: 'this.assign(value);',
		wrong: 'this.assign(value === undefined && this.prop?.default !== undefined ? null : value);'
	},
	'a write to an unpassed prop with a computed default is lost': {
		file: 'variable.ts',
		right: 'this.assign(value);',
		wrong: `if (passed === undefined && !Object.hasOwn(this.prop ?? {}, 'default')) return; this.assign(value);`
	},
	'a write in the tick of a change is lost': {
		file: 'variable.ts',
		right: 'peek(this.source);\n\t\tthis.assign(value);',
		wrong: 'this.assign(value);'
	},
	'a change to a spread undoes a write': {
		file: 'variable.ts',
		right: 'if (passed === undefined) this.keep(held);',
		wrong: ''
	},
	'a reader misses a write': {
		file: 'variable.ts',
		right: 'this.show(held);',
		wrong: ''
	},
	'a default applies for null': {
		file: 'cell.ts',
		right: 'return value === undefined ?',
		wrong: 'return value == null ?'
	},
	'a derived default stands still': {
		file: 'default.ts',
		right: 'runes.derive(evaluate)',
		wrong: 'runes.derive(() => untrack(evaluate))'
	},
	'a write outlasts a source that tells nobody': {
		file: 'overridable.ts',
		right: 'return write.dropped ? value : write.value;',
		wrong: 'write.dropped = false; return write.value;'
	},
	'a subclass cannot write what its parent can': {
		file: 'classes.ts',
		right: 'parent?.writes ?? []',
		wrong: '[]'
	},
	'a callback hears a write of the same value': {
		file: 'onchange.ts',
		right: 'if (!Object.is(had, value))',
		wrong: ''
	},
	'a callback is tracked': {
		file: 'onchange.ts',
		right: 'untrack(() =>',
		wrong: '((call: () => unknown) => call())(() =>'
	},
	"an ancestor's cleanup runs first": {
		file: 'life.ts',
		right: '[...life].reverse()',
		wrong: '[...life]'
	},
	'an owner holds on to an instance that has ended': {
		file: 'life.ts',
		right: 'atEnd(life, () => owner.delete(follow));',
		wrong: ''
	},
	'merged handlers run on after preventDefault': {
		file: 'merge.ts',
		right: 'if (watch?.called()) break;',
		wrong: ''
	},
	'a class is not provided under its ancestors': {
		file: 'context.ts',
		right: '...classKeys(prototype)',
		wrong: ''
	}
};
