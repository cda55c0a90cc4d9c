// Each workload returns whether its result was right. Every variant gets its own copy of this file.
import { flushSync, mount, unmount } from 'svelte';
import List from './List.svelte';
import { generic, inherited, readProps, withState, withValues } from './make.svelte.js';

const INSTANCES = 50_000;
const CALLS = 300_000;
const ROWS = 1000;

export let kept = [];

export function release() {
	kept = [];
}

function createMany(create, keep = INSTANCES) {
	kept = new Array(keep).fill();
	for (let i = 0; i < INSTANCES; i++) kept[i % keep] = create(i);
	return kept.at(-1).double === (INSTANCES - 1) * 2;
}

export const createWithValues = () => createMany(withValues);
export const createGeneric = () => createMany(generic);
export const createWithState = () => createMany(withState);
export const createAndDrop = () => createMany(withValues, 10);

function callMany(counter) {
	for (let i = 0; i < CALLS; i++) counter.tally();
	flushSync();
	return counter.clicks === CALLS * 3;
}

export const hotWithValues = () => callMany(withValues(1));
export const hotWithState = () => callMany(withState(1));

export function outerReads() {
	const counter = withState(1);
	let sum = 0;
	for (let i = 0; i < CALLS; i++) sum += readProps(counter);
	return sum === CALLS * 3;
}

export function superCalls() {
	const top = inherited();
	for (let i = 0; i < CALLS; i++) top.add(1);
	flushSync();
	return top.total === CALLS * 3;
}

let list, target;
const lastRow = () => target.lastElementChild.textContent.replace(/\s+/g, ' ');

export function mountList() {
	target = document.createElement('div');
	document.body.append(target);
	list = mount(List, { target, props: { size: ROWS } });
	flushSync();
	return lastRow() === 'Row: 999 1998';
}

export function updateList() {
	for (let i = 0; i < 5; i++) flushSync(() => list.rename(`Name ${i}`));
	flushSync(() => target.lastElementChild.click());
	return lastRow() === 'Name 4: 1000 2000';
}

export function unmountList() {
	unmount(list);
	target.remove();
}
