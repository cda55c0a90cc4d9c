import { render } from 'svelte/server';
import List from './List.svelte';

const ROWS = 1000;

export function renderList() {
	let html;
	for (let i = 0; i < 5; i++) html = render(List, { props: { size: ROWS } }).body;
	return html.slice(-600).includes('data-text="row 999"');
}
