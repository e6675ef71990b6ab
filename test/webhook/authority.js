import { generateKeyPairSync, sign } from "node:crypto";

// A certificate authority for tests. chain.test.js has Node's X.509 parser confirm what it writes.

function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = content;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), content]);
}

const sequence = (...parts) => der(0x30, ...parts);
const oid = (hex) => der(0x06, Buffer.from(hex, "hex"));
const TRUE = der(0x01, [255]);
const nameOf = (name) => sequence(der(0x31, sequence(oid("550403"), der(0x0c, name))));
const extension = (id, value) => sequence(oid(id), TRUE, der(0x04, value));
const ALGORITHMS = { sha1: "05", sha256: "0b", sha384: "0c", sha512: "0d" };

function time(iso) {
  const digits = `${new Date(iso).toISOString().replace(/\D/g, "").slice(0, 14)}Z`;
  return digits < "2050" ? der(0x17, digits.slice(2)) : der(0x18, digits);
}

const pairs = new Map();

/** Making a key is slow, so each name has one. */
export function keysOf(name) {
  if (!pairs.has(name)) pairs.set(name, generateKeyPairSync("rsa", { modulusLength: 2048 }));
  return pairs.get(name);
}

/** A certificate for `name`, signed by `issuer`. `key` and `signer` name key pairs. */
export function issue(name, issuer, options = {}) {
  const { from = "2020-01-01", until = "2060-01-01", hash = "sha256", key = name, signer = issuer } = options;
  const { authority, pathLength, usage, hosts, emails = [], constrained } = options;
  const limits = [authority && TRUE, pathLength !== undefined && der(0x02, [pathLength])].filter(Boolean);
  const names = hosts && [...hosts.map((host) => der(0x82, host)), ...emails.map((email) => der(0x81, email))];
  const extensions = [
    authority !== undefined && extension("551d13", sequence(...limits)),
    usage !== undefined && extension("551d0f", der(0x03, [0, usage])),
    names && extension("551d11", sequence(...names)),
    constrained && extension("551d1e", sequence(der(0xa0, sequence(der(0x82, constrained))))),
  ].filter(Boolean);
  const algorithm = sequence(oid(`2a864886f70d0101${ALGORITHMS[hash]}`), der(0x05));
  const signed = sequence(
    der(0xa0, der(0x02, [2])),
    der(0x02, [1]),
    algorithm,
    nameOf(issuer),
    sequence(time(from), time(until)),
    nameOf(name),
    keysOf(key).publicKey.export({ type: "spki", format: "der" }),
    extensions.length > 0 ? der(0xa3, sequence(...extensions)) : [],
  );
  return toPem(sequence(signed, algorithm, der(0x03, [0], sign(hash, signed, keysOf(signer).privateKey))));
}

export function toPem(bytes) {
  const lines = Buffer.from(bytes)
    .toString("base64")
    .replace(/.{64}(?=.)/g, "$&\n");
  return `-----BEGIN CERTIFICATE-----\n${lines}\n-----END CERTIFICATE-----\n`;
}

export const ALEXA = "echo-api.amazon.com";
export const CHAIN_URL = "https://s3.amazonaws.com/echo.api/echo-api-cert.pem";

export const root = (options) => issue("Root", "Root", { authority: true, ...options });
export const middle = (options) => issue("Middle", "Root", { authority: true, pathLength: 0, usage: 0x06, ...options });
export const leaf = (options) => issue(ALEXA, "Middle", { authority: false, hosts: [ALEXA], ...options });

/** The headers that Alexa would send with a body. */
export function signedHeaders(body, key = ALEXA) {
  return {
    SignatureCertChainUrl: CHAIN_URL,
    "Signature-256": sign("sha256", Buffer.from(body), keysOf(key).privateKey).toString("base64"),
  };
}
