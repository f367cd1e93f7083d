// A pass's result may be negative, and one byte would round it. So it is stored in two, as a share of its range.
vec4 toTwoBytes(float value, vec2 range) {
  float steps = round(65535.0 * clamp((value - range.x) / (range.y - range.x), 0.0, 1.0));
  float high = floor(steps / 256.0);
  return vec4(high / 255.0, (steps - 256.0 * high) / 255.0, 0.0, 1.0);
}

float fromTwoBytes(vec4 texel, vec2 range) {
  vec2 bytes = round(255.0 * texel.rg);
  return range.x + (range.y - range.x) * (256.0 * bytes.x + bytes.y) / 65535.0;
}
