<script>import S from './S.svelte'; import P from './P.svelte'; import O from './O.svelte';</script>
<S level={1} /> <P level={2} /> <O level={4} />
