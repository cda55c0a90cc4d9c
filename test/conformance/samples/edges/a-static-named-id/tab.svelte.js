export const Tabs = Object.assign($origin({ n: 7 }), { id: 'tabs' });
