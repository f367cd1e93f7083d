precision highp float;

uniform vec3 lightPosition;
uniform float opacity;
out vec4 fragColor;

#include "surface.glsl"

void main() {
  fragColor = vec4(toSrgb(shade(normalize(lightPosition - pointWorld), 1.0)), opacity);
}
