// A small store, and test builders for it.
import { casesIn, type Setup } from './lint';
import { appWith, pages, type Files } from './project';

const PAGES = pages(
  'pages/index.tsx',
  'pages/contact.tsx',
  'pages/pricing.tsx',
  'pages/account/index.tsx',
  'pages/account/profile.tsx',
  'pages/account/orders/[orderId].tsx',
  'pages/guides/new.tsx',
  'pages/api/orders.ts',
  'pages/api/refresh.ts',
);
export const app = (more: Files = {}) => casesIn(appWith({ ...PAGES, ...more }));
export const { silent, reports } = app();
export const found = (code: string, setup?: Setup) =>
  reports(code, 'unserved', { ...setup, edit: ['contat', 'contact'] });
