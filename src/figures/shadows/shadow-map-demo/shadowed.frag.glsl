precision highp float;

uniform vec4 light; // a position if w is 1, a direction towards the light if w is 0
uniform bool showTexels;
out vec4 fragColor;

#include "shadowTest.glsl"

#include "#stage/surface.glsl"

// 1 on the borders between texels, fading out where they are too dense to draw.
float texelBorder(vec4 stpq) {
  vec2 st = stpq.st / stpq.q;
  vec2 inTexels = st * vec2(textureSize(shadowMap, 0));
  vec2 perPixel = fwidth(inTexels);
  vec2 line = 1.0 - smoothstep(0.2, 1.0, abs(fract(inTexels + 0.5) - 0.5) / perPixel);
  line *= 1.0 - 0.8 * smoothstep(0.25, 0.6, perPixel);
  return stpq.q > 0.0 && st == clamp(st, 0.0, 1.0) ? max(line.x, line.y) : 0.0;
}

void main() {
  vec4 stpq = shadowMatrix * vec4(pointWorld, 1.0);
  vec3 color = shade(normalize(light.xyz - pointWorld * light.w), visibility(stpq));
  if (showTexels) color *= 1.0 - 0.4 * texelBorder(stpq);
  fragColor = vec4(toSrgb(color), 1.0);
}
