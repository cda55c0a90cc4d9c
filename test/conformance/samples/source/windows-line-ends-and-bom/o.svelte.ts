export const Größe = $origin({
	props: $origin.props({
		// 幅 📏
		幅: $bindable(1), // trailing
		émoji: '🎚️'
	}),
	grow() { this.props.幅++ }
})
