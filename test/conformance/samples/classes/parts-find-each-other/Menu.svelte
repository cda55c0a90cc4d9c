<script>import { WideMenu } from './menu.svelte.js'; const menu = $origin.provide($origin.component(WideMenu));</script>
{@render menu.props.children()}
