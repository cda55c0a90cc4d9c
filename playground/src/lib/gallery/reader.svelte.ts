/** What the visitor is reading. The layout provides it, so it outlives a live edit of the page. */
export class Reader {
	file = $state('');
	view = $state('Source');
}
