/** Sets a key as the latest of a map, and drops the oldest if there are more than `limit`. */
export function remember<Value>(
	map: Map<string, Value>,
	key: string,
	value: Value,
	limit: number
): void {
	map.delete(key);
	map.set(key, value);
	if (map.size > limit) map.delete(map.keys().next().value!);
}
