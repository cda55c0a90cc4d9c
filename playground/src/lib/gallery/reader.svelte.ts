/** What the visitor is reading. The layout provides it, so it outlives a live edit of the page. */
export const Reader = $origin({
	file: $state(''),
	view: $state('Source')
});
