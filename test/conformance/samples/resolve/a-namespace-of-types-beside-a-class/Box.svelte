<script lang="ts">import { Box } from './box.svelte.js'; const box = $origin.component(Box);</script><button onclick={() => box.props.size++}>x</button>
