import { createCipheriv, createDecipheriv, createHmac, randomBytes } from "node:crypto";
import { Refusal } from "@/engine/refusal";
import { settings } from "@/server/platform/settings";

/** Encrypts for one district. A column that holds its output is named `…Sealed` or `…Hash`. */
export interface Vault {
  seal(text: string): string;
  unseal(sealed: string): string;
  sealBytes(bytes: Uint8Array): Uint8Array<ArrayBuffer>;
  unsealBytes(sealed: Uint8Array): Buffer;
  /** A keyed hash, for finding or comparing a value without opening it. */
  hash(text: string): string;
}

/** Sealed bytes are this format number, a nonce, the AES-256-GCM ciphertext and its tag. */
const FORMAT = 1;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const KEY_BYTES = 32;

function encrypt(key: Buffer, bytes: Uint8Array): Buffer<ArrayBuffer> {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv("aes-256-gcm", key, nonce);
  const body = [cipher.update(bytes), cipher.final()];
  return Buffer.concat([Buffer.of(FORMAT), nonce, ...body, cipher.getAuthTag()]);
}

function decrypt(key: Buffer, sealed: Uint8Array): Buffer {
  if (sealed[0] !== FORMAT) throw new RangeError("This value was sealed in an unknown format.");
  const nonce = sealed.subarray(1, 1 + NONCE_BYTES);
  const decipher = createDecipheriv("aes-256-gcm", key, nonce, { authTagLength: TAG_BYTES });
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  const body = decipher.update(sealed.subarray(1 + NONCE_BYTES, -TAG_BYTES));
  return Buffer.concat([body, decipher.final()]);
}

/** A new district's two keys, one to encrypt and one to hash, sealed with the master key. */
export function newWrappedKey(): string {
  return encrypt(settings().PECAN_MASTER_KEY, randomBytes(2 * KEY_BYTES)).toString("base64");
}

export function openVault(wrappedKey: string): Vault {
  const keys = unwrap(wrappedKey);
  const [key, hashKey] = [keys.subarray(0, KEY_BYTES), keys.subarray(KEY_BYTES)];
  const unsealBytes = (sealed: Uint8Array): Buffer => {
    try {
      return decrypt(key, sealed);
    } catch {
      throw new Refusal("An encrypted value is damaged in the database. Restore it from a backup.");
    }
  };
  return {
    seal: (text) => encrypt(key, Buffer.from(text)).toString("base64"),
    unseal: (sealed) => unsealBytes(Buffer.from(sealed, "base64")).toString(),
    sealBytes: (bytes) => encrypt(key, bytes),
    unsealBytes,
    hash: (text) => createHmac("sha256", hashKey).update(text).digest("base64"),
  };
}

function unwrap(wrappedKey: string): Buffer {
  const masterKey = settings().PECAN_MASTER_KEY;
  try {
    return decrypt(masterKey, Buffer.from(wrappedKey, "base64"));
  } catch {
    throw new Refusal(
      "The master key does not open this district's data. Set PECAN_MASTER_KEY to the key that " +
        "the district was created with.",
    );
  }
}
