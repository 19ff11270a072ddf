import type { ESLint, Linter, Rule } from 'eslint';
import { plugin } from './plugin';

type RuleName =
  | 'no-invalid-route-compare'
  | 'no-invalid-router-navigation'
  | 'no-invalid-link'
  | 'no-invalid-route-data'
  | 'no-invalid-api-call'
  | 'no-invalid-asset'
  | 'no-invalid-markdown-link'
  | 'no-overwritten-navigation'
  | 'no-ineffective-shallow'
  | 'no-invalid-route-params';

interface Preset<Plugins> {
  plugins: Plugins;
  rules: Linter.RulesRecord;
  settings: Record<string, unknown>;
}

type FlatPreset = Preset<Record<string, ESLint.Plugin>> & { name: string };

/** The published types are ESLint's own, so that users need no other package for them. */
const published = plugin as unknown as {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    recommended: Preset<string[]>;
    strict: Preset<string[]>;
    'flat/recommended': FlatPreset;
    'flat/strict': FlatPreset;
    'flat/markdown': FlatPreset & { files: string[]; languageOptions: { parser: Linter.Parser } };
  };
};

export = published;
