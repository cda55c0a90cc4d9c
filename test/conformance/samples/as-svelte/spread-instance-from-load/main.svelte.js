const Post = $origin({ title: 'hello', likes: 2 });
export const load = () => ({ ...$origin.create(Post) });
