openapi: 3.0.3
info: {title: Hullsampler, version: "1"}
paths: {}
