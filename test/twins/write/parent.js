// Writes App.svelte, which holds the sources of the props and shows the child in some block.
import { PROPS } from '../choices.js';
import { block, indent, join, lines, list } from './text.js';

function propOf(parent, name) {
	const passed = parent[`${name}Passed`];
	let source = parent[`${name}Source`];
	// A binding would write to the raw object, which tells nobody.
	if (source === 'raw object' && passed === 'bind') source = 'deep object';
	// A legacy component follows no subscriber, and nothing there would make the item reactive.
	if (source === 'outside' && (parent.legacy || name === 'item')) source = 'variable';
	const place = {
		variable: name,
		'raw object': `raw.${name}`,
		'deep object': `model.${name}`,
		store: `$${name}Store`,
		outside: `far.${name}`
	}[source];
	const assign = source === 'raw object' ? `raw = { ...raw, ${name}: to };` : `${place} = to;`;
	const attribute = {
		literal: name === 'item' ? 'item={{ n: 7 }}' : `${name}="fixed"`,
		attribute: `${name}={${place}}`,
		expression: `${name}={${name === 'item' ? `{ n: ${place}?.n ?? 0 }` : `${place} ?? undefined`}}`,
		bind: `bind:${name}={${place}}`,
		'function pair': `bind:${name}={() => ${place}, (to) => { watch('parent', '${name}', to)(); ${assign} }}`
	}[passed];
	return { name, passed, source, place, assign, attribute };
}

function script(parent, props, spread) {
	const state = (name, value, rune = '$state') =>
		`let ${name} = ${parent.legacy ? value : `${rune}(${value})`};`;
	const item = props[2];
	const uses = (source) => props.some((prop) => prop.source === source);
	const toggle = {
		'#if': 'shown = !shown;',
		'#if on the source': 'model = model ? null : first();',
		'#each': `ids = { x: ['y', 'x'], y: ['z'], z: ['x'] }[ids[0]];`,
		'#key': 'shown = !shown;'
	}[parent.block];
	// A spread leaves out what is undefined, so its keys come and go.
	const bag = `defined({ ${list(props.map(({ name, passed, place }) => passed === 'spread' && `${name}: ${safe(place)}`))} }, version)`;
	return lines(
		`import { writable } from 'svelte/store';`,
		`import Child from './Child.svelte';`,
		`import { caught, defined, expose, first, hear, offer, outside, show, watch } from './stage.js';`,
		props.map(({ name, source }) => [
			source === 'variable' && state(name, `first().${name}`),
			source === 'store' && `const ${name}Store = writable(first().${name});`
		]),
		uses('outside') && 'const far = outside();',
		uses('raw object') && state('raw', 'first()', '$state.raw'),
		state('model', 'first()'),
		state('shown', 'true'),
		state('ids', `['x']`),
		state('version', '0'),
		spread && (parent.legacy ? `$: bag = ${bag};` : `const bag = $derived(${bag});`),
		`expose(${block(
			`set(name, to) ${block(
				'if (!model) return;',
				props.map(({ name, assign }) => `if (name === '${name}') ${assign}`)
			)},`,
			`refresh() { version++; ${uses('raw object') ? 'raw = { ...raw }; ' : ''}},`,
			`mutate() { ${item.source === 'raw object' ? '' : `if (model && ${item.place}) ${item.place}.n++;`} },`,
			`toggle() { ${toggle ?? ''} }`
		)});`
	);
}

const safe = (place) => place.replace('model.', 'model?.');

const inBoundary = (content) =>
	lines(
		'<svelte:boundary onerror={caught}>',
		indent(content, '{#snippet failed(_, reset)}<em {@attach offer({ reset })}></em>{/snippet}'),
		'</svelte:boundary>'
	);

/** The parent's choices, with a boundary for a child that throws. */
export const parentOf = ({ parent, child }) => ({
	...parent,
	boundary: child.throws !== 'nothing'
});

export function writeParent(parent) {
	const props = PROPS.map((name) => propOf(parent, name));
	const spread = parent.emptySpread || props.some(({ passed }) => passed === 'spread');
	const attributes = join(
		' ',
		spread && '{...bag}',
		props.map(({ attribute }) => attribute)
	);
	const bare = (id) => `<Child id=${id} title="t" onvalue={hear} ${attributes} />`;
	const child = (id) => (parent.boundary ? inBoundary(bare(id)) : bare(id));
	return {
		'App.svelte': lines(
			'<script>',
			indent(script(parent, props, spread)),
			'</script>',
			`<h1>{show(${list(props.map(({ place }) => safe(place)))})}</h1>`,
			{
				none: child('"x"'),
				two: [child('"x"'), child('"y"')],
				'#if': `{#if shown}${child('"x"')}{/if}`,
				'#if on the source': `{#if model}${child('"x"')}{/if}`,
				'#each': `{#each ids as id (id)}${child('{id}')}{/each}`,
				'#key': `{#key shown}${child('"x"')}{/key}`
			}[parent.block]
		)
	};
}
