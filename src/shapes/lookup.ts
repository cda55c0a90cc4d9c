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

/** The same from the file alone: whatever it imports is unknown. */
export function localShapes(file: SourceFile, wanted: Wanted): Shapes {
	const lookup = shapesOf(file, wanted);
	let step = lookup.next();
	while (!step.done) step = lookup.next(undefined);
	return step.value;
}
