precision highp float;

uniform sampler2D sensor;

in vec2 screenUv;
out vec4 fragColor;

#include "#stage/srgb.glsl"

void main() {
  fragColor = vec4(toSrgb(texture(sensor, screenUv).rgb), 1.0);
}
