<script>import { make } from './helper.js'; const a = make();</script>
<p bind:this={a.el}></p>
