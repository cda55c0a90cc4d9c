const Pager = $origin({ props: $origin.props({ page: 1, size: 10 }), next() { this.props.page++; } });
const Table = $origin({ props: $origin.props({ page: 1 }) });
export const table = $origin.create(Table, { page: 3 });
export const spread = $origin.create(Pager, { ...table.props, size: 5 });
export const merged = $origin.create(Pager, $origin.merge(table.props, { size: 5 }));
