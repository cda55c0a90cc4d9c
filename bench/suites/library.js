// The size of the runtime that is copied into a library, as the library uses more, and the time
// that packaging takes.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { postProcess } from 'svelte-origin/post-process';
import { productionBuild } from '../../test/support/production-build.js';
import { scratch } from '../../test/support/scratch.js';
import { timePackaging } from '../lib/packaging.js';

const IMPORT = `import { Plain } from './plain.svelte.js';`;
const component = (code) => `<script>${IMPORT} ${code}</script>`;

const STEPS = {
	'Origins, components, `create` and `bind`': {
		'plain.svelte.js': `
			export const Plain = $origin({
				options: $origin.props({ n: $bindable(0), constructor: 0 }),
				set(values) { Object.assign(this.options, values); this.options.n += this.options.n; }
			});
			export const make = (box) => $origin.create(Plain, { n: $origin.bind(box.n), box });`,
		'Plain.svelte': component('const plain = $origin.component(Plain);')
	},
	'Computed defaults and standalone schemas': {
		'schema.svelte.js': 'export const schema = $origin.props({ items: [] });'
	},
	Inheritance: {
		'child.svelte.js': `${IMPORT}
			export const Child = (Parent) =>
				$origin([Parent], { clear() { this.options.n = this.super.n; } });`
	},
	'Init and `destroy`': {
		'life.svelte.js': `${IMPORT}
			export const Owner = $origin({ part: $origin.create(Plain) }, function () {});
			export const end = (owner) => $origin.destroy(owner);`,
		'Later.svelte': component('$effect(() => { $origin.create(Plain); });')
	},
	Context: { 'Context.svelte': component('$origin.provide($origin.inject(Plain));') },
	Attachments: {
		'Attach.svelte': `${component(
			'const it = $origin.component($origin({ $focus(element) { element.focus(); } }));'
		)}<p {...it.$attachments}></p>`
	},
	'`$origin.for`': {
		'For.svelte': component('const all = $props(); const attrs = $origin.for(Plain);')
	},
	"Calls and operators in `create`'s props": {
		'cached.svelte.js': `${IMPORT}
			export const make = (box) => $origin.create(Plain, { n: box.n + 1, constructor: box.get() });`
	},
	"Spreads and variables for `create`'s props": {
		'spread.svelte.js': `${IMPORT} export const make = (props) => $origin.create(Plain, props);`
	},
	'Required props, ids, and defaults that are derived or read the instance': {
		'parts.svelte.js': `export const Part = $origin({
			props: $origin.props({ a: $origin.required(), b: $derived(this.id), c: this.id }),
			id: $props.id()
		});`,
		'Part.svelte': `<script>import { Part } from './parts.svelte.js'; $origin.component(Part);</script>`
	},
	'`$origin.merge`': { 'merge.svelte.js': 'export const both = (a, b) => $origin.merge(a, b);' },
	Classes: {
		'class.svelte.js': 'export class Dial { n = 0; props = $origin.props({ n: $bindable(0) }); }'
	},
	'Shapes that are known only at run time': {
		'Unknown.svelte': component(
			`const it = $origin.component(globalThis.pick()); const rest = $origin.for('p');`
		)
	}
};

export default async function library() {
	await runtimeSize();
	await timePackaging();
}

async function runtimeSize() {
	const project = scratch();
	const dir = join(project.root, 'dist');
	console.log('\n| A library uses, with all above | Bytes in production, gzipped |');
	console.log('| --- | --- |');
	const { warn } = console;
	// The last step is warned of.
	console.warn = () => {};
	try {
		for (const [step, files] of Object.entries(STEPS)) {
			for (const [name, code] of Object.entries(files)) project.write({ [`dist/${name}`]: code });
			const { errors } = await postProcess({ dir });
			if (errors.length > 0) throw new Error(errors.join('\n'));
			const code = await productionBuild(join(dir, '__svelte-origin-runtime.js'));
			console.log(`| ${step} | ${gzipSync(code, { level: 9 }).length} |`);
		}
	} finally {
		console.warn = warn;
		project.remove();
	}
}
