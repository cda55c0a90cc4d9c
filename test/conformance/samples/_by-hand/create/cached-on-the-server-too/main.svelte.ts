let calls = 0, n = $state(1);
class Props {
	tags = [String(calls)];
	name = String(log.push('run'));
	step = $derived(n * 2);
}
export const v = { props: new Props() };
// Like the others, this one is evaluated at once.
v.props.step;
export const bump = () => n++;
