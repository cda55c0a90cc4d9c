<script>
	import { request } from './who.js';
	import { greeter, schema, WithStatics } from './parents.svelte.js';
	request.Parent = greeter();
	request.schema = schema();
	$: shout = request.user.toUpperCase();
	const all = [
		$origin.create($origin([greeter()], {})).greet(),
		$origin.create($origin([greeter], {})).greet(),
		$origin.create($origin([request.Parent], {})).greet(),
		$origin.create($origin({ props: schema() })).props.name,
		$origin.create($origin({ props: request.schema })).props.name,
		[WithStatics(request.user), WithStatics('other')][0].label
	];
	const loud = $origin.create($origin({ say() { return shout; } }));
</script>
{all.join('')}{loud.say()}
