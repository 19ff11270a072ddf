// https://github.com/iamvishnusankar/next-sitemap#configuration-options
import type { Library } from './library';

export const nextSitemap: Library = {
  modules: ['next-sitemap'],
  writes: {
    command: 'next-sitemap',
    configFiles: [
      'next-sitemap.config.js',
      'next-sitemap.config.cjs',
      'next-sitemap.config.mjs',
      'next-sitemap.js',
    ],
    files: (option) => {
      const name = option('sitemapBaseFileName');
      const stem = typeof name === 'string' ? name : 'sitemap';
      const folder = /public(\/.*[^/])/.exec(String(option('outDir')))?.[1] ?? '';
      const files = [
        `${stem}.xml`,
        `${stem}-[0-9]*.xml`,
        ...(option('generateRobotsTxt') ? ['robots.txt'] : []),
      ];
      return files.map((file) => `${folder}/${file}`);
    },
  },
};
