import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { factory } from '../../src/bundlers/factory.js';
import { FIRST_TEXT } from './support/edits.js';
import { createProject, fixture } from './support/project.js';

const CONFIGS = [
	['webpack', 'webpack.config.cjs'],
	['rspack', 'rspack.config.js']
];

function create(name) {
	const project = createProject(fixture('base'), fixture(name));
	onTestFinished(() => project.remove());
	return project;
}

test.each(CONFIGS)(
	'%s runs it before loaders that are `pre` themselves',
	async (bundler, config) => {
		const project = create('live');
		project.write({
			[config]: project.read(config).replaceAll('loader: ', "enforce: 'pre', loader: ")
		});
		expect(await project.build(bundler)).toMatchObject({ errors: [], warnings: [] });
		expect(await project.run('client')).toBe(FIRST_TEXT);
	}
);

test.each(CONFIGS)('%s warns once about a component that emits CSS', async (bundler, config) => {
	const project = create('features');
	project.edit(config, 'compilerOptions:', 'emitCss: true, compilerOptions:');
	project.edit(config, 'rules: [', "rules: [{ test: /\\.css$/, type: 'asset/source' },");
	project.edit('src/parts/Dynamic.svelte', '{fuse.watts}', '<b></b><style>b { top: 0 }</style>');
	const { errors, warnings } = await project.build(bundler);
	expect(errors).toEqual([]);
	expect(warnings).toHaveLength(['client', 'server'].length);
});

test('moves whatever rules unplugin adds, and fails if it adds none', () => {
	const compiler = webpack({ module: { rules: [{ loader: 'first' }, { loader: 'second' }] } });
	const plugin = factory({}, { framework: 'webpack', webpack: { compiler } });
	expect(() => plugin.webpack(compiler)).toThrow('This version of unplugin added no rule');

	const { rules } = compiler.options.module;
	rules.unshift({ loader: 'load' }, { loader: 'transform' });
	plugin.webpack(compiler);
	expect(rules.map(({ loader }) => loader)).toEqual(['first', 'second', 'load', 'transform']);
});
