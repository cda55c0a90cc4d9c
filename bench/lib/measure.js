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
export const cell = (values) => `${figure(median(values))} ±${(spread(values) * 100).toFixed(0)}%`;

export function printHeading(title) {
	console.log(`\n| ${title} | Tuned | Usual | Ours | Peer | Ours ÷ tuned | Ours ÷ usual |`);
	console.log('| --- | --- | --- | --- | --- | --- | --- |');
}

export function printRow(label, { tuned, usual, ours, peer }) {
	const ratios = [tuned, usual].map((values) => (median(ours) / median(values)).toFixed(2));
	const figures = [tuned, usual, ours, peer].map((values) => (values ? cell(values) : ''));
	console.log(`| ${[label, ...figures, ...ratios].join(' | ')} |`);
}
