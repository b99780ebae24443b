// An import would run the library at every start, and import() would make reading asynchronous.
// The bundler runs what a function requires at its first call, which only a plan with front matter makes.
exports.loadYaml = () => require('yaml');
