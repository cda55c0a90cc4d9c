<script>import { Pen } from './pen.svelte.js'; const pen = $origin.create(Pen, { ink: 9 });</script>{pen.props.ink}
