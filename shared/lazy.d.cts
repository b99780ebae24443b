export function loadYaml(): typeof import('yaml');
export function loadRrule(): typeof import('rrule');
