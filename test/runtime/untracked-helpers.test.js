// A component that has no macro says nothing of where its script ends. A bundler's output can still
// tell, with `getAbortSignal`. A library's cannot, so this is no conformance sample.
import { expect, onTestFinished, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

const FILES = {
	'watch.svelte.js': `
		export const clock = $state({ now: 0 }), log = [];
		const Watch = $origin({ props: $origin.props({ name: '' }) }, function () {
			$effect(() => { log.push(this.props.name + clock.now); });
		});
		const made = [];
		export const watch = (name) => void made.push($origin.create(Watch, { name }));
		export const endAll = () => made.forEach((each) => $origin.destroy(each));`,
	'App.svelte': `<script>
		import { onMount, untrack } from 'svelte';
		import { watch } from './watch.svelte.js';
		const action = () => watch('action');
		watch('script');
		onMount(() => watch('mount'));
		$effect.pre(() => untrack(() => watch('pre')));
	</script><p use:action></p>`,
	'main.js': `
		export { flushSync, mount } from 'svelte';
		export { default as App } from './App.svelte';
		export * from './watch.svelte.js';`
};

test("`destroy` stops what a helper makes anywhere but in a component's script", async () => {
	const project = scratch(FILES);
	onTestFinished(project.remove);
	const built = await viteBuild(project.root, 'main.js');
	installDom();
	const { App, mount, flushSync, clock, log, endAll } = await built.load();

	mount(App, { target: document.createElement('div') });
	flushSync();
	expect(log.splice(0).sort()).toEqual(['action0', 'mount0', 'pre0', 'script0']);
	endAll();
	flushSync(() => clock.now++);
	expect(log).toEqual(['script1']);
});
