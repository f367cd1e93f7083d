precision highp float;
precision highp int;

uniform highp sampler2D depthMap;
uniform ivec2 texel;
out vec4 fragColor;

// Spreads a 24-bit depth over three bytes, since readPixels reads colour only.
void main() {
  uint depth = uint(round(texelFetch(depthMap, texel, 0).r * 16777215.0));
  fragColor = vec4(uvec4(depth >> 16, (depth >> 8) & 255u, depth & 255u, 255u)) / 255.0;
}
