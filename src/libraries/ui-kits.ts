// https://styled-components.com/docs/api#styled, which the other styling libraries follow
import type { Library } from './library';

export const styled: Library = {
  modules: ['*styled*', '*emotion*', '@mui/*', '*stitches*', '*linaria*', '*goober*', '*chakra*'],
  wrappers: ['default', 'styled', 'chakra'],
};

// https://v2.chakra-ui.com/getting-started/nextjs-app-guide and https://v5.mantine.dev/guides/next
export const kitLinks: Library = {
  modules: ['@chakra-ui/next-js', '@mantine/next'],
  links: ['Link', 'NextLink'],
};

/** Routers and translators put a prefix before an `href`. In a document or a drawing it is no address. */
export const otherHrefs: Library = {
  modules: ['next/*', 'next-*', '*rout*', '*intl*', '*i18n*', '*svg*', '*pdf*', '*email*'],
  changesHrefs: true,
};
