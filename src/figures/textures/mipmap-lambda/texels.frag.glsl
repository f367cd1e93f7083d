precision highp float;

uniform sampler2D image;
uniform int level;
uniform vec2 centreUv;
uniform vec2 halfWindow; // in texture coordinates

in vec2 screenUv;
out vec4 fragColor;

#include "#stage/srgb.glsl"

// One level, enlarged and paled, with the borders of its texels.
void main() {
  vec2 size = vec2(textureSize(image, level));
  vec2 inTexels = (centreUv + (2.0 * screenUv - 1.0) * halfWindow) * size;
  vec3 color = mix(toSrgb(texelFetch(image, ivec2(mod(floor(inTexels), size)), level).rgb), vec3(1.0), 0.6);
  vec2 toBorder = abs(fract(inTexels + 0.5) - 0.5) / fwidth(inTexels);
  float line = (1.0 - smoothstep(0.3, 1.0, min(toBorder.x, toBorder.y))) * (1.0 - smoothstep(0.15, 0.4, fwidth(inTexels.x)));
  fragColor = vec4(color * (1.0 - 0.25 * line), 1.0);
}
