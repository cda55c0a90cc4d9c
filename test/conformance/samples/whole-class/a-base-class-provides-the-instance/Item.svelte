<script>import { Menu } from './parts.svelte.js'; const menu = $origin.inject(Menu);</script>{menu.props.title}
