// Uses of `$origin.merge`, and the objects that an author would spread without it.
import { lines } from './text.js';

/** A legacy statement follows only the component's own variables. */
const textOf = ({ legacy, merge }) =>
	legacy && merge === 'top level' ? 'version' : 'it.props.label';

function attributes(plan, twin) {
	const text = textOf(plan);
	if (twin === 'byHand') {
		return `{ ${lines(
			`class: ['base', version % 2 === 0 && [${text}, { even: true }]],`,
			`title: version % 2 === 0 && ${text} !== undefined ? ${text} : 'untitled',`,
			`style: version % 2 === 0 ? 'color: red; top: 0px' : 'color: red',`,
			`onclick: version % 2 === 0 ? (event) => { first(event); if (!event.defaultPrevented) second(); } : first,`,
			'...it.attachments'
		)} }`;
	}
	return `$origin.merge(${lines(
		`{ class: 'base', title: 'untitled', style: 'color: red', onclick: first },`,
		`version % 2 === 0 && { class: [${text}, { even: true }], title: ${text}, style: 'top: 0px', onclick: second },`,
		twin === 'literal' ? 'it.$attachments' : 'it.attachments'
	)})`;
}

/** What the script needs, below the instance. */
export function mergeScript(plan, twin) {
	if (plan.merge === 'none' || plan.merge === 'binding') return;
	const handlers = [
		`const first = (event) => { note('first handler'); if (event.shiftKey) event.preventDefault(); };`,
		`const second = () => note('second handler');`
	];
	if (plan.merge !== 'top level') return handlers;
	const value = attributes(plan, twin);
	if (twin !== 'byHand') return [handlers, `const merged = ${value};`];
	return [handlers, plan.legacy ? `$: merged = ${value};` : `const merged = $derived(${value});`];
}

function binding(twin) {
	if (twin === 'byHand') {
		const value = `it.props.value === undefined ? 'unset' : it.props.value`;
		return `<Leaf bind:value={() => (${value}), (to) => it.write('value', to)} />`;
	}
	const bound = `{ get value() { return it.props.value; }, set value(to) { it.write('value', to); } }`;
	return `<Leaf {...$origin.merge({ value: 'unset' }, ${bound}, { value: undefined })} />`;
}

export function mergeMarkup(plan, twin) {
	if (plan.merge === 'none') return;
	if (plan.merge === 'binding') return binding(twin);
	return `<u {...${plan.merge === 'top level' ? 'merged' : attributes(plan, twin)}}></u>`;
}

/** The attachment that the merged attributes include. */
export function mergeMembers({ merge }) {
	const body = `return watch('markup', 'member', this.props.value);`;
	const byHand = {
		code: lines(
			`#attachments = { [createAttachmentKey()]: () => { ${body} } };`,
			'get attachments() { return this.#attachments; }'
		)
	};
	return /markup|top level/.test(merge) ? [{ code: `$mark() { ${body} }`, byHand }] : [];
}
