export const Box = $origin({ props: $origin.props({ n: $bindable(0), title: '' }) });
export const Extra = $origin({ count: $state(0), get attributes() { return { title: `t${this.count}`, onclick: () => this.count++ }; } }, function () { log.push('made'); });
