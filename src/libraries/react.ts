// https://react.dev/reference/react/apis
import type { Library } from './library';

export const react: Library = { modules: ['react'], wrappers: ['memo', 'forwardRef'] };
