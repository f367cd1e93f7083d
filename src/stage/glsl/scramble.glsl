// Mixes the bits of a number, so that neighbouring inputs give unrelated outputs. math/scramble.ts does the same.
uint scramble(uint bits) {
  bits = (bits ^ (bits >> 16) ^ 0x9e3779b9u) * 0x85ebca6bu;
  bits = (bits ^ (bits >> 13)) * 0xc2b2ae35u;
  return bits ^ (bits >> 16);
}
