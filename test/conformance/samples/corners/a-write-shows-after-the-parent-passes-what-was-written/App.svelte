<script>import Word from './Word.svelte'; let value = $state();</script>
<Word {value} /><button id="pass" aria-label="pass" onclick={() => (value = 'none!')}></button>
