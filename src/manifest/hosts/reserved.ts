/**
 * First segments that Next.js, hosts and login proxies keep for themselves: oauth2-proxy and its kin,
 * Cloudflare, Vercel, Firebase, App Engine, Google's IAP, authentik and Shibboleth. A leading dot
 * covers `.auth`, `.netlify`, `.pomerium` and `.well-known`.
 */
const RESERVED =
  /^\/(?:\.\w[^/]*|_next|oauth2|cdn-cgi|_vercel|__|_ah|_gcp_iap|outpost\.goauthentik\.io|Shibboleth\.sso)(?=\/)/;

/** The reserved prefix that a path starts with. */
export const reservedPrefixOf = (path: string): string | undefined => RESERVED.exec(path)?.[0];
