/* eslint-disable @typescript-eslint/no-require-imports */

// Libraries that few plans need. An import would run them at every start, and import() would make reading
// asynchronous. The bundler keeps a require() inside a function as it is: run at the first call.

exports.loadYaml = () => require('yaml');

exports.loadRrule = () => require('rrule');
