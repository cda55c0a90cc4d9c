<script lang="ts">
	import { Countdown } from './countdown.svelte.js';

	const countdown = $origin.component(Countdown);
</script>

<div class="row">
	<span class="figure" role="timer">{countdown.left}</span>
	<progress aria-label="Time left" value={countdown.left} max={countdown.props.seconds}></progress>
	<button class="primary" onclick={countdown.toggle}>
		{countdown.running ? 'Pause' : 'Start'}
	</button>
</div>
