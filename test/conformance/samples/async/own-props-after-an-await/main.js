import Page from './Page.svelte';
export const ssr = async () => { const { render } = await import('svelte/server'); return (await render(Page, { props: { id: 1 } })).body.replace(/<[^>]*>/g, '').trim(); };
