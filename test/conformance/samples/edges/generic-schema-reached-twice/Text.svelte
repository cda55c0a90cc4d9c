<script lang="ts">import { Text } from './field.svelte.js'; const t = $origin.component(Text);</script><button onclick={() => (t.props.value = 'b')}>{t.props.size}</button>
