// What a hunt has found, grouped by kind.
import { createHash } from 'node:crypto';
import { compare } from './compare.js';
import { describeFailure, reduce, toJson } from './reduce.js';

/** Twins that both throw agree, and prove nothing past that step. More than this share is a fault. */
const MOST_THAT_THROW = 0.1;

/** Differences that show in the same way, in instances that are made in the same way. */
const kindOf = ({ child }, { side, step, channel }) =>
	`"${channel}" on the ${side}, ${typeof step === 'number' ? 'later' : `at ${step}`}, made by: ${child.maker}`;

const tally = (counts, name) => counts.set(name, (counts.get(name) ?? 0) + 1);
const total = (counts) => [...counts.values()].reduce((sum, count) => sum + count, 0);

export class Findings {
	#svelte;
	#toReduce;
	#programs = new Set();
	#kinds = new Map();
	#excuses = new Map();
	#crashes = new Map();
	#printed = new Set();

	/** It reduces and prints the first `toReduce` differences of each kind, or prints one as it is. */
	constructor(svelte, toReduce) {
		this.#svelte = svelte;
		this.#toReduce = toReduce;
	}

	/** Takes what `judge` gave. */
	async add(linker, program, { difference, excused, crash }, judge = compare) {
		this.#programs.add(createHash('sha1').update(toJson(program)).digest('base64'));
		for (const name of excused) tally(this.#excuses, name);
		if (crash && !excused.size) tally(this.#crashes, crash);
		if (difference) await this.#addDifference(program, difference, (each) => judge(linker, each));
	}

	async #addDifference(program, difference, judge) {
		const kind = kindOf(program, difference);
		const count = tally(this.#kinds, kind).get(kind);
		if (count > Math.max(this.#toReduce, 1)) return;
		const failure = this.#toReduce
			? await reduce(judge, program, difference)
			: { program, difference };
		const text = describeFailure(failure, this.#svelte);
		if (!this.#printed.has(text)) console.log(text);
		this.#printed.add(text);
	}

	get #throwsTooOften() {
		// A few are always allowed, as in a small run one child is a large share.
		return total(this.#crashes) > 20 + MOST_THAT_THROW * this.#programs.size;
	}

	get failed() {
		return this.#kinds.size > 0 || this.#throwsTooOften;
	}

	progress() {
		return `${this.#programs.size} programs, ${total(this.#kinds)} differ`;
	}

	summary() {
		const rows = (title, counts) =>
			[...counts]
				.sort((a, b) => b[1] - a[1])
				.map(([name, count]) => `${String(count).padStart(6)} ${title} ${name}`);
		return [
			...rows('excused:', this.#excuses),
			...rows('both throw', this.#crashes),
			...rows('DIFFER in', this.#kinds),
			...(this.#throwsTooOften ? ['Too many programs throw in both twins.'] : [])
		].join('\n');
	}
}
