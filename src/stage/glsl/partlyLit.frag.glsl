precision highp float;

uniform vec4 light; // a position if w is 1, a direction towards the light if w is 0
uniform float visibility; // 0 leaves only the ambient light
out vec4 fragColor;

#include "surface.glsl"

void main() {
  fragColor = vec4(toSrgb(shade(normalize(light.xyz - pointWorld * light.w), visibility)), 1.0);
}
