// Each workload returns whether its result was right.
import { flushSync, mount, unmount } from 'svelte';
import List from './List.svelte';

const ROWS = 1000;

let list, target;
const lastRow = () => target.firstElementChild.lastElementChild;

export function mountList() {
	target = document.createElement('div');
	document.body.append(target);
	list = mount(List, { target, props: { size: ROWS } });
	flushSync();
	const { id, className, textContent } = lastRow();
	return id !== '' && className.includes('row') && textContent === 'Row 999';
}

export function updateList() {
	for (let i = 0; i < 5; i++) flushSync(() => list.rename(`Name ${i}`));
	flushSync(() => lastRow().click());
	return (
		lastRow().dataset.text === 'name 4 999' &&
		lastRow().ariaSelected === 'true' &&
		lastRow() === document.activeElement &&
		target.firstElementChild.dataset.clicks === '1'
	);
}

export function unmountList() {
	unmount(list);
	target.remove();
}
