export const Card = $origin({ title: $origin.required() });
