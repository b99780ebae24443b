import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const ban = (regex, message) => ({ regex, message });
const layer = (name) => ban(`^(\\.\\./)+${name}/`, `This layer may not import ${name}/.`);
const node = ban('^node:', 'Only main/ may use Node.');
const electron = ban('^electron$', 'Only main/desktop/ and preload/ may import electron.');
const parser = ban(
  '^(unified|remark-)|/shared/(plan|patch|message)/(index|read|explain)$|/shared/correct/index$',
  'The renderer does not parse.',
);
const tests = ['**/*.test.ts', '**/testing/**'];
const boundary = (files, ...patterns) => ({
  files: [files],
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** Each of the reader's folders imports only from those before it. */
const READER = ['outline', 'blocks', 'dialects', 'candidates', 'evidence', 'verdict', 'items', 'markdown'];
const outsideShared = [node, electron, layer('main'), layer('renderer'), layer('preload')];
const remark = ban('^(unified|remark-|mdast)', 'Only markdown/ draws. Reading items needs no remark.');
const readerBoundaries = READER.map((name, at) =>
  boundary(
    `shared/plan/${name}/**`,
    ...outsideShared,
    ...READER.slice(at + 1).map(layer),
    ...(name === 'markdown' ? [] : [remark]),
  ),
);
/** The same for the renderer's. */
const SCREEN = ['base', 'items', 'plan', 'archive', 'frame'];
const outsideRenderer = [node, electron, parser, layer('main'), layer('preload')];
const screenBoundaries = SCREEN.map((name, at) =>
  boundary(`renderer/${name}/**`, ...outsideRenderer, ...SCREEN.slice(at + 1).map(layer)),
);
const drawing = ban('^(\\.|\\.\\./plan)/(index$|markdown/)', 'This must not load remark.');

const isAndOr = ({ type, operator }) => type === 'LogicalExpression' && operator !== '??';

function operatorsIn(node) {
  if (node.type === 'UnaryExpression') return operatorsIn(node.argument);
  return isAndOr(node) ? 1 + operatorsIn(node.left) + operatorsIn(node.right) : 0;
}

const shortConditions = {
  create: (context) => ({
    LogicalExpression(node) {
      if (operatorsIn(node) > 3 && !isAndOr(node.parent))
        context.report({ node, message: 'Name the parts of this condition, or make it a table.' });
    },
  }),
};

/**
 * React calls whatever an effect returns. Types do not guard this, since a call that returns nothing in one engine
 * may return a promise in the next, as `scrollIntoView` does.
 */
const EFFECT = /^use(Layout|Insertion)?Effect$/;
const isFunction = ({ type }) => /^(Arrow)?FunctionExpression$/.test(type);
const isEffect = (node) => EFFECT.test(node.parent.callee?.name ?? '') && node.parent.arguments[0] === node;
const functionAround = (node) =>
  node && (isFunction(node) || node.type === 'FunctionDeclaration' ? node : functionAround(node.parent));

/** Our own functions that give the way to stop what they start. */
const SUBSCRIBES = /^(on|subscribe|follow[A-Z]\w*)$/;
const isSubscription = ({ callee }) => SUBSCRIBES.test(callee?.name ?? callee?.property?.name ?? '');
const isMeant = (value) =>
  isFunction(value) || value.type === 'Identifier' || value.operator === 'void' || isSubscription(value);

const onlyCleanup = {
  create(context) {
    const report = (node) =>
      context.report({
        node,
        message:
          'An effect returns nothing or its cleanup. Put the call in braces, or name the cleanup that it gives.',
      });
    const check = (value) => isMeant(value) || report(value);
    return {
      CallExpression({ arguments: [effect] }) {
        if (!effect || !isEffect(effect)) return;
        if (!isFunction(effect)) report(effect);
        else if (effect.expression) check(effect.body);
      },
      ReturnStatement(node) {
        const owner = functionAround(node);
        if (node.argument && owner && isEffect(owner)) check(node.argument);
      },
    };
  },
};

export default defineConfig(
  globalIgnores(['dist', 'dist-development', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['renderer/**'],
    extends: [reactHooks.configs.flat.recommended],
    plugins: { effects: { rules: { 'only-cleanup': onlyCleanup } } },
    rules: { 'effects/only-cleanup': 'error' },
  },
  {
    files: ['{shared,main,preload,renderer}/**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  boundary('shared/**', ...outsideShared),
  ...readerBoundaries,
  {
    files: ['shared/plan/**'],
    plugins: { reader: { rules: { 'short-conditions': shortConditions } } },
    rules: { 'reader/short-conditions': 'error' },
  },
  boundary('shared/plan/{read,explain,items}.ts', ...outsideShared, drawing),
  boundary('shared/{patch,correct}/**', ...outsideShared, drawing),
  {
    files: ['shared/**'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  boundary('main/**', electron, layer('renderer'), layer('preload')),
  boundary('main/desktop/**', layer('renderer'), layer('preload')),
  boundary('preload/**', node, layer('main'), layer('renderer')),
  boundary('renderer/**', ...outsideRenderer),
  ...screenBoundaries,
);
