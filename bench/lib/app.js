// An app of TypeScript components, written by hand or with origins. All spellings render the same page.
export const APP_SIZE = 300;

const originModel = (name) => `export const ${name} = $origin({
	props: $origin.props({ label: '${name}', count: $bindable(0), step: 1, disabled: false }),
	history: $state<number[]>([]),
	open: $state(false),
	get double() {
		return $derived(this.props.count * 2);
	},
	add(times: number = 1): void {
		this.history.push(this.props.count);
		this.props.count += this.props.step * times;
	},
	undo(): void {
		this.props.count = this.history.pop() ?? 0;
	},
	toggle(): void {
		this.open = !this.open;
	}
});
`;

const methods = `	add(times: number = 1): void {
		this.history.push(this.props.count);
		this.props.count += this.props.step * times;
	}

	undo(): void {
		this.props.count = this.history.pop() ?? 0;
	}

	toggle(): void {
		this.open = !this.open;
	}`;

const classModel = (name) => `export class ${name} {
	props = $origin.props({ label: '${name}', count: $bindable(0), step: 1, disabled: false });
	history = $state<number[]>([]);
	open = $state(false);
	double = $derived(this.props.count * 2);

${methods}
}
`;

const handModel = (name) => `export interface ${name}Props {
	label: string;
	count: number;
	step: number;
	disabled: boolean;
}

export class ${name} {
	props: ${name}Props;
	history = $state<number[]>([]);
	open = $state(false);
	double: number;

	constructor(props: ${name}Props) {
		this.props = props;
		this.double = $derived(this.props.count * 2);
	}

${methods}
}
`;

const originScript = (name, module) => `import { ${name} } from '${module}';

	const model = $origin.component(${name});`;

const handScript = (name, module) => `import { ${name}, type ${name}Props } from '${module}';

	let {
		label = '${name}',
		count = $bindable(0),
		step = 1,
		disabled = false
	}: Partial<${name}Props> = $props();

	const model = new ${name}({
		get label() {
			return label;
		},
		get count() {
			return count;
		},
		set count(value) {
			count = value;
		},
		get step() {
			return step;
		},
		get disabled() {
			return disabled;
		}
	});`;

const component = (script) => `<script lang="ts">
	${script}
</script>

<section class={{ open: model.open }}>
	<h2>{model.props.label}: {model.props.count} ({model.double})</h2>
	<button disabled={model.props.disabled} onclick={() => model.add()}>Add</button>
	<button disabled={model.history.length === 0} onclick={() => model.undo()}>Undo</button>
	<button aria-expanded={model.open} onclick={() => model.toggle()}>History</button>
	{#if model.open}
		<ol>
			{#each model.history as value, index (index)}
				<li>{value}</li>
			{/each}
		</ol>
	{/if}
</section>

<style>
	section {
		display: grid;
		gap: 0.5rem;
	}

	.open h2 {
		font-weight: 700;
	}

	button:disabled {
		opacity: 0.5;
	}
</style>
`;

const parent = (ids) => `<script lang="ts">
	${ids.map((id) => `import Item${id} from './lib/Item${id}.svelte';`).join('\n\t')}

	let count = $state(0);
</script>

${ids.map((id) => `<Item${id} bind:count step={${id + 1}} />`).join('\n')}
`;

const WRITERS = {
	usual: [handModel, handScript],
	literal: [originModel, originScript],
	class: [classModel, originScript]
};

export const SPELLINGS = Object.keys(WRITERS);

/**
 * The app's sources, as `{ path: text }`. `src/App.svelte` binds to every `src/lib/Item<n>.svelte`,
 * and `src/main.ts` mounts it. The components take turns at `src/lib/model<n>.svelte.ts`, so with
 * fewer `models` than components, several share one.
 */
export function appFiles({ spelling, size = APP_SIZE, models = size }) {
	const [model, script] = WRITERS[spelling];
	const ids = Array.from({ length: size }, (_, id) => id);
	const files = {
		'src/App.svelte': parent(ids),
		'src/main.ts': `import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });
`
	};
	for (const id of ids) {
		const [name, module] = [`Model${id % models}`, `model${id % models}.svelte`];
		files[`src/lib/${module}.ts`] = model(name);
		files[`src/lib/Item${id}.svelte`] = component(script(name, `./${module}.js`));
	}
	return files;
}
