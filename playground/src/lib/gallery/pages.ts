export const pages = [
	{ route: '/', title: 'Counter' },
	{ route: '/field', title: 'Form field' },
	{ route: '/tabs', title: 'Tabs' },
	{ route: '/accordion', title: 'Accordion' },
	{ route: '/select', title: 'Generic select' },
	{ route: '/tooltip', title: 'Tooltip' },
	{ route: '/inheritance', title: 'Inheritance' },
	{ route: '/wrapper', title: 'Wrapper' },
	{ route: '/timer', title: 'Timer, as a literal' },
	{ route: '/stores', title: 'Stores' },
	{ route: '/actions', title: 'Actions' }
] as const;
