const WEIGHTS = [3, 7, 1, 3, 7, 1, 3, 7, 1];

/** Nine digits whose weighted sum is a multiple of ten. All zeros passes the sum but is no bank. */
export function isRoutingNumber(text: string): boolean {
  if (!/^\d{9}$/.test(text) || Number(text) === 0) return false;
  return WEIGHTS.reduce((total, weight, at) => total + weight * Number(text[at]), 0) % 10 === 0;
}
