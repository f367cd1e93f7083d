precision highp float;

uniform sampler2D image;
uniform int level;
uniform vec2 centreUv;
uniform vec2 halfWindow; // in texture coordinates

in vec2 surfaceUv;
out vec4 fragColor;

#include "#stage/srgb.glsl"

// A window on one level, with the borders of its texels where they are large enough to see.
void main() {
  vec2 uv = centreUv + (2.0 * surfaceUv - 1.0) * halfWindow;
  vec2 size = vec2(textureSize(image, level));
  vec2 inTexels = uv * size;
  vec2 perPixel = fwidth(inTexels);
  vec3 texel = texelFetch(image, ivec2(mod(floor(inTexels), size)), level).rgb;
  // A level that is shown smaller than it is needs filtering itself.
  vec3 reduced = textureLod(image, uv, float(level) + log2(max(perPixel.x, 1.0))).rgb;
  vec3 color = toSrgb(perPixel.x > 1.0 ? reduced : texel);

  vec2 toBorder = abs(fract(inTexels + 0.5) - 0.5) / perPixel;
  float line = (1.0 - smoothstep(0.3, 1.0, min(toBorder.x, toBorder.y))) * (1.0 - smoothstep(0.15, 0.4, perPixel.x));
  fragColor = vec4(mix(color, vec3(0.5), 0.55 * line), 1.0);
}
