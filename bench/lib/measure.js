const quantile = (values, q) =>
	values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * q)];

export const median = (values) => quantile(values, 0.5);

/** Half the interquartile range, as a share of the median. */
export const spread = (values) =>
	(quantile(values, 0.75) - quantile(values, 0.25)) / 2 / median(values);

/** Takes turns, starting each round with the next variant. Returns the samples by variant. */
export async function interleave(variants, sample, { rounds, warmup }) {
	const samples = Object.fromEntries(variants.map(({ name }) => [name, []]));
	for (let round = 0; round < warmup + rounds; round++) {
		for (let turn = 0; turn < variants.length; turn++) {
			const variant = variants[(round + turn) % variants.length];
			const value = await sample(variant);
			if (round >= warmup) samples[variant.name].push(value);
		}
	}
	return samples;
}

/** Milliseconds for one run of a workload, which says whether its result was right. */
export async function time(workload, label) {
	const start = performance.now();
	const right = await workload();
	const elapsed = performance.now() - start;
	if (!right) throw new Error(`${label} gave a wrong result`);
	return elapsed;
}

const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
const cell = (values) => `${figure(median(values))} ±${(spread(values) * 100).toFixed(0)}%`;

const COLUMNS = ['tuned', 'usual', 'literal', 'class', 'peer'];
const RATIOS = [
	['literal', 'tuned'],
	['literal', 'usual'],
	['class', 'usual']
];

const capitalise = (text) => text[0].toUpperCase() + text.slice(1);

export const printLine = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** Starts a table. */
export function printNames(names) {
	console.log();
	printLine(names);
	printLine(names.map(() => '---'));
}

/** A table with these variants as columns, and then these ratios between them. */
export function table(columns, ratios) {
	return {
		printHeading(title) {
			const names = [...columns, ...ratios.map((pair) => pair.join(' ÷ '))];
			printNames([title, ...names.map(capitalise)]);
		},
		printRow(label, samples) {
			const figures = columns.map((name) => (samples[name] ? cell(samples[name]) : ''));
			const ratioOf = ([a, b]) => (median(samples[a]) / median(samples[b])).toFixed(2);
			printLine([label, ...figures, ...ratios.map(ratioOf)]);
		}
	};
}

export const { printHeading, printRow } = table(COLUMNS, RATIOS);
