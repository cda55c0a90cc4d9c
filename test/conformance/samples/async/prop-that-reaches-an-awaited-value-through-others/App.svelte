<script>import Page from './Page.svelte';</script>
<svelte:boundary><Page />{#snippet pending()}...{/snippet}</svelte:boundary>
