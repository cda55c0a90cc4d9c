import type { SourceFile } from '../compiler/diagnostic.js';
import type { Shapes, Wanted } from '../compiler/index.js';
import { shapeOf, type ImportRequest, type Located, type Lookup } from './evaluate.js';

function* shapesOf(file: SourceFile, wanted: Wanted): Lookup<Shapes> {
	const shapes: Shapes = new Map();
	for (const [at, ref] of wanted) shapes.set(at, yield* shapeOf(ref, file, at));
	return shapes;
}

/** The shapes that a file wants, given a way to find what other files export. */
export async function lookUpShapes(
	file: SourceFile,
	wanted: Wanted,
	find: (request: ImportRequest) => Promise<Located | undefined>
): Promise<Shapes> {
	const lookup = shapesOf(file, wanted);
	let step = lookup.next();
	while (!step.done) step = lookup.next(await find(step.value));
	return step.value;
}

/** The same at once. Without `find`, whatever the file imports is unknown. */
export function lookUpShapesNow(
	file: SourceFile,
	wanted: Wanted,
	find?: (request: ImportRequest) => Located | undefined
): Shapes {
	const lookup = shapesOf(file, wanted);
	let step = lookup.next();
	while (!step.done) step = lookup.next(find?.(step.value));
	return step.value;
}
