<script>import { Reader } from './uses.svelte'; const b = $origin.component($origin([Reader], {}));</script>
<b {...b.attributes}></b>
