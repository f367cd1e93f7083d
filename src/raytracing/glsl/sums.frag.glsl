precision highp float;
precision highp int;

// Each holds a sum of samples, and their count in alpha: see refinement.glsl.
uniform highp usampler2D first;
uniform highp usampler2D second;
uniform vec2 weights;
out vec4 fragColor;

#include "#stage/srgb.glsl"

vec3 meanOf(uvec4 bits) {
  vec4 sum = uintBitsToFloat(bits);
  return sum.rgb / max(sum.a, 1.0);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 radiance = weights.x * meanOf(texelFetch(first, pixel, 0)) + weights.y * meanOf(texelFetch(second, pixel, 0));
  fragColor = vec4(toSrgb(radiance), 1.0);
}
