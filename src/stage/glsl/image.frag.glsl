precision highp float;

uniform sampler2D baseMap;

in vec2 surfaceUv;
out vec4 fragColor;

#include "srgb.glsl"

void main() {
  fragColor = vec4(toSrgb(texture(baseMap, surfaceUv).rgb), 1.0);
}
