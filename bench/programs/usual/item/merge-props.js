/** The helper that a library of components writes for itself. */
export function mergeProps(...objects) {
	const merged = {};
	for (const object of objects) {
		for (const key of Reflect.ownKeys(object)) {
			const value = object[key];
			if (value !== undefined)
				merged[key] = key in merged ? combine(key, merged[key], value) : value;
		}
	}
	return merged;
}

function combine(key, earlier, later) {
	if (key === 'class') return `${earlier} ${later}`;
	if (key === 'style') return `${earlier}; ${later}`;
	if (typeof later !== 'function' || !String(key).startsWith('on')) return later;
	return (event) => {
		earlier(event);
		if (!event.defaultPrevented) later(event);
	};
}
