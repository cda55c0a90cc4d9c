export * from './tally.svelte.test.ts';
