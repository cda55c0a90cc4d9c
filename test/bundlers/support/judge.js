import { runSample } from '../../support/conformance-run.js';
import { loadSamples } from '../../support/conformance.js';

/** Runs each conformance program in a bundle, and says how it went. */
export default async function judge(bundle, side) {
	const verdicts = {};
	const samples = await loadSamples();
	for (const sample of [...samples, ...samples.flatMap(({ byHand }) => byHand ?? [])]) {
		if (!(sample.id in bundle.samples)) continue;
		verdicts[sample.id] = await runSample(bundle, sample, side).then(() => 'passed', String);
	}
	return verdicts;
}
