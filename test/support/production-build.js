import { rolldown } from 'rolldown';

/** A module as Vite's bundler and minifier leave it for production, without Svelte. */
export async function productionBuild(input) {
	const bundle = await rolldown({
		input,
		external: /^svelte/,
		transform: { define: { 'process.env.NODE_ENV': '"production"' } }
	});
	const { output } = await bundle.generate({ minify: true });
	await bundle.close();
	return output[0].code;
}
