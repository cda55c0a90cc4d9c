// Preload this to give a process the disk of another system, wherever the tests run. It ignores case
// and the form of accents, as macOS does. FOREIGN_DISK may hold JSON with more, by a path's ending:
//   held: { ending: n }   the first n tries to replace or remove the file fail, as on Windows
//   unreadable: [ending]  the folder cannot be listed
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { basename, dirname, join, resolve, sep } = require('node:path');

const { held = {}, unreadable = [] } = JSON.parse(process.env.FOREIGN_DISK ?? '{}');
const { existsSync, readdirSync, realpathSync } = fs;
const fold = (name) => name.normalize().toLowerCase();
const endsWith = (path, ending) => String(path).endsWith(ending.replaceAll('/', sep));
const failure = (code, path) => Object.assign(new Error(`${code}: ${path}`), { code });

/** The path as the disk has it, as far as it exists. */
function stored(path) {
	if (typeof path !== 'string' || existsSync(path)) return path;
	const typed = resolve(path);
	if (dirname(typed) === typed) return typed;
	const folder = stored(dirname(typed));
	let names = [];
	try {
		names = readdirSync(folder);
	} catch {
		// The caller gets the error for the whole path.
	}
	return join(
		folder,
		names.find((name) => fold(name) === fold(basename(typed))) ?? basename(typed)
	);
}

function wrap(name, before) {
	const original = fs[name];
	fs[name] = (...args) => original(...before(...args));
}

function claim(path) {
	const ending = Object.keys(held).find((ending) => endsWith(path, ending));
	if (ending && held[ending]-- > 0) throw failure('EPERM', path);
	return stored(path);
}

for (const name of 'access chmod exists lstat mkdir open readFile stat writeFile'.split(' ')) {
	wrap(`${name}Sync`, (path, ...rest) => [stored(path), ...rest]);
}
wrap('readdirSync', (path, ...rest) => {
	if (unreadable.some((ending) => endsWith(path, ending))) throw failure('EACCES', path);
	return [stored(path), ...rest];
});
wrap('rmSync', (path, ...rest) => [claim(path), ...rest]);
wrap('unlinkSync', (path) => [stored(path)]);
// A file that is replaced keeps the case of its name.
wrap('renameSync', (from, to) => [stored(from), claim(to)]);

// Node's own version keeps the case that was typed.
fs.realpathSync = (path, ...rest) => {
	const real = realpathSync(stored(path), ...rest);
	return typeof path === 'string' && fold(real) === fold(resolve(path)) ? resolve(path) : real;
};
fs.realpathSync.native = (path, ...rest) => realpathSync.native(stored(path), ...rest);
syncBuiltinESMExports();
