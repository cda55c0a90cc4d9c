import Page from './Page.svelte';
export const settle = () => new Promise((done) => setTimeout(done, 150));
export const ssr = async () => { const { render } = await import('svelte/server'); return (await render(Page)).body.replace(/<[^>]*>/g, '').trim(); };
