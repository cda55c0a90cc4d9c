export async function alive(refs) {
	const [v8, vm] = await Promise.all(['node:v8', 'node:vm'].map((name) => import(/* @vite-ignore */ /* webpackIgnore: true */ name)));
	v8.setFlagsFromString('--expose-gc');
	const gc = vm.runInNewContext('gc');
	for (let round = 0; round < 3; round++) { await new Promise((done) => setTimeout(done, 5)); gc(); }
	return refs.filter((ref) => ref.deref()).length;
}
