// Markup that reads a prop with no call around it. Each kind of block owns what is made while its
// expression runs, and destroys it when that runs again.
import { lines } from './text.js';

const READERS = {
	none: () => '',
	'#if': (prop) => `{#if ${prop} === 'a'}A{:else if ${prop}}some{:else}none{/if}`,
	'#each': (prop) => `{#each ${prop} as letter}{letter}.{:else}empty{/each}`,
	'#key': (prop) => `{#key ${prop}}<i {@attach marks.key}></i>{/key}`,
	'#await': (prop) => `{#await ${prop}}pending{:then result}{result}{/await}`,
	attachment: (prop) => `<i {@attach marks[${prop}]}></i>`,
	'inside an attachment': (prop) => `<i {@attach () => watch('markup', 'attached', ${prop})}></i>`,
	action: (prop) => `<i use:action={${prop}}></i>`,
	transition: (prop) => `<i in:move|global={${prop}} out:move|global={${prop}}></i>`
};

export const readers = ({ labelReader, valueReader }) =>
	lines(READERS[valueReader]('it.props.value'), READERS[labelReader]('it.props.label'));
