import { build, createLogger } from 'vite';
import { describeLog, reportRounds } from './shared.js';

export default async function drive({ watch, external, report, sides = ['client', 'server'] }) {
	const errors = [];
	const warnings = [];
	const warn = (text) => text.includes('PLUGIN_TIMINGS') || warnings.push(text);
	for (const side of sides) {
		try {
			const result = await build({
				logLevel: 'warn',
				customLogger: { ...createLogger('silent'), warn, warnOnce: warn },
				build: {
					outDir: `dist/${side}`,
					ssr: side === 'server',
					minify: false,
					// jsdom loads no links.
					modulePreload: false,
					cssCodeSplit: false,
					chunkSizeWarningLimit: Infinity,
					watch: watch ? {} : null,
					rollupOptions: {
						external,
						input: `src/${side}.js`,
						output: { entryFileNames: '[name].js' }
					}
				}
			});
			if (watch) reportRounds(result, warnings, report);
		} catch (error) {
			errors.push(describeLog(error));
		}
	}
	if (!watch) report({ errors, warnings });
}
