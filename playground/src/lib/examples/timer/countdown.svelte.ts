export const Countdown = $origin(
	{
		props: $origin.props({
			seconds: 60,
			paused: $bindable(true),
			/** Called when the instance ends, with the seconds that it has counted. */
			onend: $origin.optional<(elapsed: number) => void>()
		}),

		elapsed: $state(0),

		get left() {
			return $derived(Math.max(this.props.seconds - this.elapsed, 0));
		},
		get running() {
			return $derived(!this.props.paused && this.left > 0);
		},

		toggle() {
			this.props.paused = this.running;
			if (this.left === 0) this.elapsed = 0;
		}
	},
	// Init runs once for each instance. When that ends, its effects stop and its cleanup runs.
	function () {
		$effect(() => {
			if (!this.running) return;
			const interval = setInterval(() => this.elapsed++, 1000);
			return () => clearInterval(interval);
		});

		return () => this.props.onend?.(this.elapsed);
	}
);
