precision highp float;

uniform bool isClipped;
in vec4 pointClip;
out vec4 fragColor;

#include "#stage/surface.glsl"

void main() {
  if (isClipped && any(greaterThan(abs(pointClip.xyz), pointClip.www))) discard;
  fragColor = vec4(toSrgb(shade(normalize(vec3(0.3, 0.8, 0.6)), 1.0)), 1.0);
}
