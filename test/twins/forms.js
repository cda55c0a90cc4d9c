// The exact forms of difference that may be excused. Each takes `{ channel, origin, byHand }`, and
// knows nothing of the program.

/** Any value that a program can give `label` or `value`, or a marker that Svelte leaks in its place. */
const VALUE =
	/(?:like )*(?:\b(?:like [xyz]|not c|no[ -](?:label|value)|at \d+|in kg|early|fixed|null|undefined|[abc])\b|Symbol\(\w*\))/
		.source;

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** The form of texts that are equal but for what `pattern` matches, in the given channels. */
function equalBut(pattern, channels, mask = '*') {
	const masked = (texts) =>
		[texts].flat().map((text) => text.replace(new RegExp(pattern, 'g'), mask));
	return ({ channel, origin, byHand }) =>
		channels.includes(channel) && same(masked(origin), masked(byHand));
}

/** The same form, with the twins' parts exchanged. */
export const reversed = (form) => (difference) =>
	form({ ...difference, origin: difference.byHand, byHand: difference.origin });

/** What `long` has beyond `short`, if it has all of that in the same order. */
function surplus(short, long) {
	let next = 0;
	const more = long.filter((entry) => entry !== short[next] || !++next);
	return next === short.length ? more : undefined;
}

export const anInertWarningMore = ({ channel, origin, byHand }) =>
	channel === 'warnings' && same(surplus(byHand, origin), ['derived_inert']);

/** An effect or an attachment stopped, and started again with the very values that it had. */
export function idleRerunsMore({ channel, origin, byHand }) {
	if (channel !== 'effects' && channel !== 'markup') return false;
	const more = origin.slice();
	for (const entry of byHand) {
		if (!more.includes(entry)) return false;
		more.splice(more.indexOf(entry), 1);
	}
	const those = (verb) =>
		more.flatMap((text) => (text.startsWith(verb) ? text.slice(verb.length) : [])).sort();
	const isIdle = same(those('start'), those('stop')) && those('start').length * 2 === more.length;
	return isIdle && !!surplus(byHand, origin);
}

/** All starts as by hand, but something has not been stopped. */
export function fewerTeardowns({ channel, origin, byHand }) {
	if (channel === 'running') return !!surplus(byHand, origin);
	return (
		['effects', 'lifetimes', 'markup'].includes(channel) &&
		!!surplus(origin, byHand)?.every((text) => text.startsWith('stop'))
	);
}

/** By hand, each of some inits was cleaned up and ran once more. */
export function aPauseFewer({ channel, origin, byHand }) {
	const more = channel === 'lifetimes' && surplus(origin, byHand);
	if (!more) return false;
	const those = (verb) =>
		more
			.flatMap((text) => new RegExp(`^${verb} (\\S+ (child init|\\w+))`).exec(text)?.[1] ?? [])
			.sort();
	return same(those('start'), those('stop')) && those('start').length * 2 === more.length;
}

export const effectsInAnotherOrder = ({ channel, origin, byHand }) =>
	channel === 'effects' && same(origin.toSorted(), byHand.toSorted());

/** The same, but a part may miss the 'c' that its owner's effect replaces at once. */
export function aPartMissesAValue({ channel, origin, byHand }) {
	const rest = (texts) => texts.filter((text) => !/\/part value=(not )?c$/.test(text)).sort();
	return channel === 'effects' && same(rest(origin), rest(byHand));
}

export const aValueForAnError = ({ channel, origin, byHand }) =>
	channel === 'reads' &&
	origin.length === byHand.length &&
	byHand.every(
		(read, at) =>
			read === origin[at] || (read === 'throws TypeError' && !origin[at].startsWith('throws'))
	);

export const aTypeErrorFewer = ({ channel, origin, byHand }) =>
	(channel === 'errors' || channel === 'caught') &&
	!!surplus(origin, byHand)?.every((code) => code === 'TypeError');

/** Markup failed, and the boundary heard of it in only one twin. */
export const aFailureMoreOrFewer = ({ channel, origin, byHand }) =>
	channel === 'caught' &&
	!!(surplus(origin, byHand) ?? surplus(byHand, origin))?.every((code) => code === 'not b');

export const otherValuesOffThePage = equalBut(`${VALUE}|\\{ n:\\d+ \\}|(?<=,)\\d+$`, [
	...['reads', 'running', 'lifetimes', 'effects', 'markup']
]);

export const anotherLabelInACleanup = equalBut(`(?<=^stop \\S+ init )${VALUE}`, ['lifetimes']);

export const anotherValueOfThePart = equalBut(`(?<=part:)${VALUE}`, ['page']);

export const anotherCountInTheItem = equalBut(/(?<=item:\{ n:)\d+|(?<= value=[^,]*,)\d+$/.source, [
	...['page', 'running', 'effects']
]);

export const anotherItemInARead = equalBut(/^\{ n:\d+ \}$/.source, ['reads']);

export const aNullForTheItem = ({ channel, origin, byHand }) =>
	channel === 'reads' &&
	origin.length === byHand.length &&
	byHand.every(
		(read, at) => read === origin[at] || (read === 'null' && /^\{ n:\d+ \}$/.test(origin[at]))
	);

export const aSemicolonInAStyle = equalBut(/(?<=: red|: 0px);?(?=\|)/.source, ['page']);

export const subscribersLeft = ({ channel }) => channel === 'subscribers';

export const instancesHeld = ({ channel }) => channel === 'instances';
