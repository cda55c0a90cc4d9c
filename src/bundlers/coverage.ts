// V8's coverage counts every function and statement that maps to a source, and in a map any
// generated text belongs to the token before it.
import remapping, { type DecodedSourceMap } from '@jridgewell/remapping';
import type { SourceMap } from './source-map.js';

/** Set under Vitest. Only then is it worth it that frames in generated code lose their place. */
export const coverage = { isMeasured: () => false };

type Segment = DecodedSourceMap['mappings'][number][number];

const TOKEN = /^(?:[\w$]+|[^])/;
/** Such text, as in a call around the author's code, holds nothing that is counted. */
const ONLY_NAMES = /^[\w$.,()[\]\s]*$/;

/** Ends each segment after its token if generated code follows. The author's tokens have one each. */
export function unmapGeneratedCode(code: string, map: SourceMap): SourceMap {
	const decoded = remapping(map, () => null, { decodedMappings: true }) as DecodedSourceMap;
	const lines = code.split('\n');
	const mappings = decoded.mappings.map((segments, line) =>
		segments.flatMap((segment, index): Segment[] => {
			const text = lines[line]!.slice(segment[0], segments[index + 1]?.[0]);
			const generated = text.replace(TOKEN, '');
			if (ONLY_NAMES.test(generated)) return [segment];
			return [segment, [segment[0] + text.length - generated.length]];
		})
	);
	const encoded = remapping({ ...decoded, mappings }, () => null);
	return { ...map, mappings: encoded.mappings as string };
}
