const F = $origin({ compare: (a, b) => a - b, handle: function (err, req, res, next) {} });
export const x = $origin.create(F);
