<script>import { Menu } from './menu.svelte.js'; const item = $origin.component(Menu.Item);</script>{item.props.icon}{item.props.text}
