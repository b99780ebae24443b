// Run only when a recurring task is ticked. See yaml.cjs.
// eslint-disable-next-line @typescript-eslint/no-require-imports
exports.loadRrule = () => require('rrule');
