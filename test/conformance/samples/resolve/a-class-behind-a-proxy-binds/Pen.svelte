<script>import { Pen } from './pen.svelte.js'; const pen = $origin.component(Pen);</script><button onclick={() => pen.props.ink--}>write</button>
