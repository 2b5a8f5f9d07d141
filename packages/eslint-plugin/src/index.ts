import { ownVersion } from '@wrapless/service';
import type { Options } from '@wrapless/service/options';
import type { Linter, Rule } from 'eslint';
import { ruleFor } from './rule.ts';

export type { Options };

interface Plugin {
  meta: { name: string; version: string };
  rules: { errors: Rule.RuleModule; warnings: Rule.RuleModule };
  configs: { recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: 'wrapless/recommended',
  rules: { 'wrapless/errors': 'error', 'wrapless/warnings': 'warn' },
};

/**
 * The plugin for ESLint and oxlint, which shows the build's errors and warnings as you type. It takes the build's
 * options from `settings.wrapless`.
 *
 * @example
 * // eslint.config.js
 * import wrapless from 'wrapless/eslint';
 * export default [...tseslint.configs.recommended, wrapless.configs.recommended];
 */
const plugin: Plugin = {
  meta: { name: 'wrapless', version: ownVersion() },
  rules: { errors: ruleFor('error'), warnings: ruleFor('warning') },
  configs: { recommended },
};
recommended.plugins = { wrapless: plugin };

export default plugin;
