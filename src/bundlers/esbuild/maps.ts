import type { SourceMap } from '../source-map.js';

// With a backtick after it, such a line is in one of the author's templates.
const INLINE_MAP = /^(\/\/# sourceMappingURL=data:[^,\n]*;base64,)([\w+/=]*)$(?![^]*`)/m;
// In two parts, or Vitest takes it for this file's own map and crashes on a stack trace.
const COMMENT = ['//#', 'sourceMappingURL=data:application/json;base64,'].join(' ');

/**
 * Leads the inline map of `code` back through earlier maps of the source `name`, the latest first.
 * Code with no map of its own is taken to be the output of the latest.
 */
export async function chainInlineMap(
	code: string,
	name: string,
	earlier: (SourceMap | string | undefined)[]
): Promise<string> {
	const { default: remapping } = await import('@jridgewell/remapping');
	const maps = earlier.filter((map) => map !== undefined);
	const inner = remapping(maps, () => null).toString();
	const encode = (map: string) => Buffer.from(map).toString('base64');

	if (!INLINE_MAP.test(code)) return `${code}\n${COMMENT}${encode(inner)}`;
	return code.replace(INLINE_MAP, (_, prefix: string, data: string) => {
		const outer = Buffer.from(data, 'base64').toString();
		const chained = remapping(outer, (source, { depth }) =>
			depth === 1 && (source === name || source.endsWith(`/${name}`)) ? inner : null
		);
		return prefix + encode(chained.toString());
	});
}
