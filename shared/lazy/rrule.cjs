// Run only when a recurring task is ticked. See yaml.cjs.
exports.loadRrule = () => require('rrule');
