import { render } from 'svelte/server';
import List from './List.svelte';

const ROWS = 1000;

export function renderList() {
	let html;
	for (let i = 0; i < 20; i++) html = render(List, { props: { size: ROWS } }).body;
	return /Row: 999\s+1998/.test(html.slice(-100));
}
