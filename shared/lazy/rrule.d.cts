export function loadRrule(): typeof import('rrule');
