class Note { props = $origin.props({ title: '' }); stars = 2; }
const board = $state({ notes: [$origin.create(Note, { title: 'a' })] });
export const save = () => $state.snapshot(board);
