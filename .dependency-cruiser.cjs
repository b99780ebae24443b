module.exports = {
  forbidden: [
    {
      name: 'no-cycle-between-folders',
      comment: 'Move what both folders need into one that neither imports from above.',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
    {
      name: 'no-cycle-between-files',
      comment: 'Move what both files need into a third. An import of types alone counts too.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(main|preload|renderer|shared)/',
    exclude: '\\.test\\.ts$|/testing/',
    tsPreCompilationDeps: true,
  },
};
