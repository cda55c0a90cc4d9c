<script module>import { parents } from './pick.svelte.js'; class Tag extends parents.at(0) { props = $origin.props({ size: 1 }); }</script>
<script>const tag = $origin.component(Tag);</script>
<button onclick={() => { tag.props.name += '!'; tag.props.size++; }}>{tag.props.name}{tag.props.size}</button>
