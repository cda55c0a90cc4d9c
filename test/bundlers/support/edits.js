// Edits to the `live` fixture, each with what the app must show afterwards.

const FIRST = {
	added: 'no',
	unclaimed: 'added',
	own: 'free',
	inherited: 'free',
	swapped: 'free'
};

const EDITS = [
	{
		name: 'a prop is added to the origin',
		edit: ['src/lib/widget.svelte.ts', "own: 'default'", "own: 'default', added: 'default'"],
		shows: { added: 'yes', unclaimed: 'none' }
	},
	{
		name: "a parent's prop becomes bindable",
		edit: ['src/lib/parent.svelte.ts', "'default'", "$bindable('default')"],
		shows: { inherited: 'bound' }
	},
	{
		name: 'the barrel exports another origin',
		edit: ['src/lib/index.ts', './plain.', './bindable.'],
		shows: { swapped: 'bound' }
	},
	{
		name: 'the component itself is edited',
		edit: ['src/Child.svelte', "|| 'none'", "|| 'nothing'"],
		shows: { unclaimed: 'nothing' }
	},
	{
		name: 'a prop becomes bindable after that',
		edit: ['src/lib/widget.svelte.ts', "own: 'default'", "own: $bindable('default')"],
		shows: { own: 'bound' }
	},
	{
		name: 'an error is made',
		edit: ['src/lib/parent.svelte.ts', "$bindable('default')", '$bindable(,)'],
		fails: /parent\.svelte\.ts:2:/
	},
	{
		name: 'the error is mended',
		edit: ['src/lib/parent.svelte.ts', '$bindable(,)', "'default'"],
		shows: { inherited: 'free' }
	}
];

const format = (state) =>
	Object.entries(state)
		.map((entry) => entry.join('='))
		.join(' ');

export const FIRST_TEXT = format(FIRST);

export const STEPS = EDITS.map((step, index) => ({
	...step,
	text: format(Object.assign({}, FIRST, ...EDITS.slice(0, index + 1).map(({ shows }) => shows)))
}));
