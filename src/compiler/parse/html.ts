// The rules of HTML that decide whether an element is still open.

const words = (text: string) => new Set(text.split(' '));

const VOID = words(
	'area base br col command embed hr img input keygen link meta param source track wbr'
);

export const isVoid = (name: string): boolean => VOID.has(name) || name[0] === '!';

/** For each element whose closing tag is optional, the opening tags that close it. */
const CLOSED_BY = new Map(
	Object.entries({
		p:
			'address article aside blockquote div dl fieldset footer form h1 h2 h3 h4 h5 h6 header ' +
			'hgroup hr main menu nav ol p pre section table ul',
		li: 'li',
		dt: 'dt dd',
		dd: 'dt dd',
		rt: 'rt rp',
		rp: 'rt rp',
		optgroup: 'optgroup',
		option: 'option optgroup',
		thead: 'tbody tfoot',
		tbody: 'tbody tfoot',
		tfoot: 'tbody',
		tr: 'tr tbody',
		td: 'td th tr',
		th: 'td th tr'
	}).map(([name, closers]) => [name, words(closers)])
);

export const closes = (opening: string, open: string | undefined): boolean =>
	open !== undefined && !!CLOSED_BY.get(open)?.has(opening);
