<script>import Editable from './Editable.svelte'; import { Label } from './parts.svelte.js'; log.push(new Label());</script><Editable text="b" />
