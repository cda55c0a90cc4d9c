// The releases of Svelte that the package claims, and a cache of their installs.
import fs from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { run } from '../support/pack.js';
import { checkout } from '../support/scratch.js';

export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'svelte-origin');

const manifestOf = (folder) => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));
const minorOf = (version) => Number(version.split('.')[1]);

/** `folder` holds the package. */
function describe(folder) {
	const { version } = manifestOf(folder);
	const since = (other) => version.localeCompare(other, 'en', { numeric: true }) >= 0;
	return { version, folder, since, hasAsync: since('5.36') };
}

/** The release that the checkout has installed. */
export const newest = describe(fs.realpathSync(join(checkout, 'node_modules/svelte')));

const oldest = minorOf(manifestOf(checkout).peerDependencies.svelte);

/** Every minor that the registry has, so also those that are newer than the installed one. */
async function allMinors() {
	const { stdout } = await run(checkout, 'npm', 'view', 'svelte', 'versions', '--json');
	const versions = JSON.parse(stdout).filter((version) => /^5\.\d+\.\d+$/.test(version));
	return [...new Set(versions.map(minorOf))]
		.filter((minor) => minor >= oldest)
		.sort((a, b) => a - b)
		.map((minor) => (minor === minorOf(newest.version) ? 'newest' : `5.${minor}`));
}

const GROUPS = {
	all: allMinors,
	ci: () => [`5.${oldest}`, '5.35', '5.40', '5.46', '5.51', '5.56', '5.60', 'newest']
};

/** Replaces `all` and `ci` with the names that they stand for. */
export async function expandNames(names) {
	const groups = await Promise.all(names.map((name) => GROUPS[name]?.() ?? name));
	return [...new Set(groups.flat())];
}

async function install(name, root) {
	fs.mkdirSync(CACHE, { recursive: true });
	// It gets its name only when it is whole.
	const draft = fs.mkdtempSync(`${root}-`);
	try {
		const manifest = { private: true, dependencies: { svelte: name } };
		fs.writeFileSync(join(draft, 'package.json'), JSON.stringify(manifest));
		await run(draft, 'npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts');
		if (!fs.existsSync(root)) fs.renameSync(draft, root);
	} finally {
		fs.rmSync(draft, { recursive: true, force: true });
	}
}

/** `name` is `newest`, a version, or a minor, which stands for its last patch. */
export async function getRelease(name) {
	if (name === 'newest') return newest;
	if (!/^5\.\d+(\.\d+)?$/.test(name)) {
		throw new Error(`"${name}" is not a release. Write 5.40, 5.40.1 or newest.`);
	}
	const root = join(CACHE, `svelte-${name}`);
	if (!fs.existsSync(root)) await install(name, root);
	return describe(fs.realpathSync(join(root, 'node_modules/svelte')));
}

/** For a test that runs on several releases: those in `SVELTE_RELEASES`, or else the newest. */
export async function chosenReleases() {
	const releases = [];
	for (const name of await expandNames((process.env.SVELTE_RELEASES ?? 'newest').split(','))) {
		releases.push(await getRelease(name));
	}
	return releases;
}
