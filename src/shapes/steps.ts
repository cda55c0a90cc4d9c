// Like `async` and `await`, but with no promise unless a step gives one. ESLint's rules cannot wait.

export type Eventually<Value> = Value | PromiseLike<Value>;
export type Steps<Value> = Generator<PromiseLike<unknown>, Value, unknown>;

const isPending = (value: unknown): value is PromiseLike<unknown> =>
	typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export function* wait<Value>(value: Eventually<Value>): Steps<Value> {
	return (isPending(value) ? yield value : value) as Value;
}

export function run<Value>(steps: Steps<Value>, step = steps.next()): Eventually<Value> {
	if (step.done) return step.value;
	return step.value.then(
		(value) => run(steps, steps.next(value)),
		(error) => run(steps, steps.throw(error))
	);
}
