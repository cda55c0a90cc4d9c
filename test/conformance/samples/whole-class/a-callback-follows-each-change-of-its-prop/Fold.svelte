<script>import { Fold } from './fold.svelte.js'; const fold = $origin.component(Fold);</script>
<button id="toggle" onclick={fold.toggle}>{fold.props.open}</button><button id="show" onclick={fold.show}>s</button>
