import { build, context, formatMessages } from 'esbuild';
import { loadConfig, rawModule } from './shared.js';

const raw = {
	name: 'raw',
	setup({ onLoad }) {
		onLoad({ filter: /\.svelte/ }, ({ path, suffix }) =>
			suffix === '?raw' ? { contents: rawModule(path) } : null
		);
	}
};

const describe = async (results) => ({
	errors: await formatMessages(
		results.flatMap(({ errors }) => errors),
		{ kind: 'error' }
	),
	warnings: await formatMessages(
		results.flatMap(({ warnings }) => warnings),
		{ kind: 'warning' }
	)
});

export default async function drive({ watch, external, report }) {
	const configs = (await loadConfig('esbuild.config.js')).map((config) => ({
		...config,
		external: external.length ? ['svelte', 'svelte/*'] : [],
		logLevel: 'silent',
		plugins: config.plugins.toSpliced(1, 0, raw)
	}));
	if (!watch) {
		const results = await Promise.all(configs.map((config) => build(config).catch((e) => e)));
		return report(await describe(results));
	}
	const reporter = {
		name: 'report',
		setup: ({ onEnd }) => onEnd(async (result) => void report(await describe([result])))
	};
	for (const config of configs) {
		await (await context({ ...config, plugins: [...config.plugins, reporter] })).watch();
	}
}
