import { writable } from 'svelte/store';

/** A store that the app already has. */
export const unit = writable<'C' | 'F'>('C');
