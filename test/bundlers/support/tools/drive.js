// Runs a bundler on the config in the working directory, and reports each build to the parent.
// It runs from a copy inside the project, so that it imports that project's bundler.
const [bundler, json] = process.argv.slice(2);
const settings = JSON.parse(json);
const { default: drive } = await import(`./drivers/${bundler}.js`);

process.on('disconnect', () => process.exit());
await drive({
	...settings,
	// Svelte's own code takes most of a build's time.
	external: settings.bundleSvelte ? [] : [/^svelte($|\/)/],
	bundler,
	report: (outcome) => process.send(outcome, () => settings.watch || process.exit())
});
