<script>import { Dial } from './dial.svelte.ts'; import Child from './Child.svelte'; const dial = new Dial();</script>
<Child {...dial.props} /> {dial.props.step} {dial.props.level}
