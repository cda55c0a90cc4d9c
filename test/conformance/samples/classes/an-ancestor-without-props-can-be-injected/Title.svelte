<script lang="ts">import { Panel, Drawer, Other } from './kinds.svelte.js';</script>
{$origin.inject(Panel).title()} {$origin.inject(Drawer<string>).props.name} {$origin.inject(Other, 'none')}
