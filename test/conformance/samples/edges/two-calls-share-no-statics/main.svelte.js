const Button = () => $origin({ presses: $state(0) });
export const Ok = Object.assign(Button(), { label: 'OK' });
export const Cancel = Object.assign(Button(), { label: 'Cancel' });
