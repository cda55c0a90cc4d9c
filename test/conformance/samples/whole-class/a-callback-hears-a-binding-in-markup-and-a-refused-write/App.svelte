<script>import Field from './Field.svelte';</script>
<p><Field oninput={(to) => log.push(to)} /></p><b><Field bind:value={() => 'fixed', () => {}} oninput={(to) => log.push(to)} /></b><i><Field /></i>
