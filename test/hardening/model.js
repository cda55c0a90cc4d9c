// The rules of the language in plain JavaScript, for the programs that programs.js generates.
import { FIELDS, PROPS } from './programs.js';

export class Model {
	written = new Map();

	constructor(definitions, given) {
		this.definitions = definitions;
		this.given = new Map(Object.entries(given).map(([name, each]) => [name, { ...each }]));
		this.lineage = this.ancestry([definitions.length - 1]);
		const merged = (part) => new Map(this.lineage.flatMap((each) => Object.entries(each[part])));
		this.props = merged('props');
		this.fields = new Map([...merged('fields')].map(([name, each]) => [name, { ...each }]));
		this.canWrite = this.lineage.some(({ writer }) => writer !== 'none');
		this.inits = this.lineage.filter(({ init }) => init).map(({ id }) => id);
	}

	ancestry(ids) {
		const all = ids.map((id) => this.definitions[id]);
		return [...new Set(all.flatMap((each) => [...this.ancestry(each.parents), each]))];
	}

	read(name) {
		const value = this.written.has(name) ? this.written.get(name) : this.given.get(name)?.value;
		return value === undefined ? this.props.get(name)?.value : value;
	}

	changeSource(name, value) {
		const source = this.given.get(name);
		if (!source || source.how === 'literal' || source.value === value) return;
		source.value = value;
		this.written.delete(name);
	}

	write(name, value, inner) {
		if (this.given.get(name)?.how === 'bound') this.changeSource(name, value);
		else if (inner) this.written.set(name, value);
	}

	setField(name, value) {
		const field = this.fields.get(name);
		if (field.kind !== 'getter') field.value = value;
	}

	call(name, lineage = this.lineage) {
		const owner = lineage.findLast(({ methods }) => name in methods);
		return owner && `${owner.id}${this.call(name, this.ancestry(owner.parents)) ?? ''}`;
	}

	get summary() {
		const owner = this.lineage.findLast(({ derived }) => derived !== 'none');
		const props = PROPS.slice(0, 3).map((name) =>
			this.props.has(name) ? this.read(name) : undefined
		);
		return owner && [owner.id, ...props, ...FIELDS.map((name) => this.fields.get(name)?.value)];
	}
}
