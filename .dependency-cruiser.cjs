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
  ],
  options: {
    includeOnly: '^(main|preload|renderer|shared)/',
    exclude: '\\.test\\.ts$|/testing/',
    tsPreCompilationDeps: true,
  },
};
