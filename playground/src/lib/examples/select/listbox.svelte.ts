export const Listbox = <Option>() =>
	$origin({
		props: $origin.props({
			id: $props.id(),
			label: $origin.required<string>(),
			options: $origin.required<Option[]>(),
			value: $bindable($origin.optional<Option>()),
			format: (option: Option) => String(option)
		}),

		open: $state(false),
		/** The index of the option that Enter would choose. */
		active: $state(0),

		get selected() {
			return $derived(this.props.options.findIndex((option) => option === this.props.value));
		},

		toggle() {
			this.open = !this.open;
			this.active = Math.max(this.selected, 0);
		},
		close() {
			this.open = false;
		},
		choose(index: number) {
			this.props.value = this.props.options[index];
			this.close();
		},

		onkeydown(event: KeyboardEvent) {
			if (event.key === 'Escape') return this.close();

			const last = this.props.options.length - 1;
			const moves = { ArrowUp: this.active - 1, ArrowDown: this.active + 1, Home: 0, End: last };
			const to = { ...moves, Enter: this.active, ' ': this.active }[event.key];
			if (to === undefined) return;
			event.preventDefault();

			if (!this.open) this.toggle();
			else if (event.key in moves) this.active = Math.min(Math.max(to, 0), last);
			else this.choose(to);
		}
	});
