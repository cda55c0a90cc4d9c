import { runSample } from '../../support/conformance-run.js';
import { loadSamples } from '../../support/conformance.js';

/** Runs each conformance program in a bundle, and says how it went. */
export default async function judge(bundle, side) {
	const verdicts = {};
	for (const sample of await loadSamples()) {
		if (!(sample.id in bundle.samples)) continue;
		verdicts[sample.id] = await runSample(bundle, sample, side).then(() => 'passed', String);
	}
	return verdicts;
}
