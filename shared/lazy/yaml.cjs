// An import would run the library at every start, and import() would make reading asynchronous.
// The build keeps what this folder requires in a file of its own, which only a plan with front matter loads.
exports.loadYaml = () => require('yaml');
