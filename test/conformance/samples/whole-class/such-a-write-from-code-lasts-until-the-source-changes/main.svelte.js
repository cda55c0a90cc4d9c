class Pager { props = $origin.props({ page: 1, size: 10 }); next() { const { props } = this; props.page++; } }
export const outer = $state({ page: 3 });
export const pager = $origin.create(Pager, { page: outer.page });
export const alone = new Pager();
