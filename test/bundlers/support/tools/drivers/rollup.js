import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { describeLog, loadConfig, rawModule, reportRounds } from './shared.js';

const raw = {
	name: 'raw',
	resolveId: (id, importer) => (id.endsWith('?raw') ? resolve(dirname(importer), id) : null),
	load: (id) =>
		id.endsWith('?raw') ? { code: rawModule(id.slice(0, -4)), moduleType: 'js' } : null
};

export default async function drive({ bundler, watch, cache, external, report }) {
	const api = await import(bundler);
	const warnings = [];
	const configs = (await loadConfig(`${bundler}.config.js`)).map((config) => ({
		...config,
		external,
		plugins: [raw, ...config.plugins],
		...(bundler === 'rolldown' && { checks: { pluginTimings: false } }),
		// Svelte's own modules import each other.
		onwarn: (log) => log.code === 'CIRCULAR_DEPENDENCY' || warnings.push(describeLog(log))
	}));
	if (watch) return reportRounds(api.watch(configs), warnings, report);

	const errors = [];
	for (const config of configs) {
		const cacheFile = `${config.output.dir}.cache.json`;
		try {
			if (cache && existsSync(cacheFile)) config.cache = JSON.parse(readFileSync(cacheFile));
			const bundle = await api[bundler](config);
			await bundle.write(config.output);
			if (cache) writeFileSync(cacheFile, JSON.stringify(bundle.cache));
		} catch (error) {
			errors.push(describeLog(error));
		}
	}
	report({ errors, warnings });
}
