import type { IncomingHttpHeaders } from "node:http";

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?$/i;

/**
 * Why a request may not come from the console's own page, if so. Another site can make a browser call loopback,
 * under its own name too (DNS rebinding), but cannot forge these headers. Any port passes, for the sake of tunnels.
 */
export function foreignReason({ host = "", origin, "sec-fetch-site": site }: IncomingHttpHeaders, isApi: boolean) {
  if (!LOOPBACK_HOST.test(host)) return "The console answers only at localhost or 127.0.0.1.";
  const fromElsewhere = isApi && site !== undefined && site !== "same-origin" && site !== "none";
  if (fromElsewhere || (origin !== undefined && origin !== `http://${host.toLowerCase()}`)) {
    return "The console answers only its own page.";
  }
  return undefined;
}

// The screen frames inherit this policy: hence pictures from anywhere, and inline styles.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' https: http: data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SAFETY_HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": POLICY.join("; "),
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};
