import plugin from './index.js';

export const meta: typeof plugin.meta = plugin.meta;
export const rules: typeof plugin.rules = plugin.rules;
export const configs: typeof plugin.configs = plugin.configs;
export default plugin;
