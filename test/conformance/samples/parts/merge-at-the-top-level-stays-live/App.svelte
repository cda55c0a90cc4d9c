<script>import Wrap from './Wrap.svelte'; let lang = $state('en');</script>
<Wrap {lang} onclick={() => (lang = 'fr')} />
