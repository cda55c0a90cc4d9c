import type { Snippet } from 'svelte';
enum Mode { A, B }
abstract class Shape<const T> { abstract id: T; #hidden = 1; static { log.push('static') } }
function over(a: string): string;
function over(a: number): number;
function over(a: unknown) { return a }
const load = async <T>(x: T): Promise<T> => x;
type Size = `${number}${'px' | 'em'}`;
type Keys<T> = { [K in keyof T as `get${Capitalize<K & string>}`]: T[K] extends infer U extends string ? U : never };
const Typed = $origin({
	props: $origin.props({ mode: Mode.B as Mode, map: new Map<string, Array<{ a: 1 }>>(), row: undefined as Snippet<[a: 1, b: 2]> | undefined, fn: <T,>(x: T) => x }),
	is(this: unknown, x: unknown): x is string { return typeof x === 'string' }
});
export const t = $origin.create(Typed);
