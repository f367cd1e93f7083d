#include "surroundings.glsl"

in vec2 screenUv;
out vec4 fragColor;

void main() {
  fragColor = vec4(surroundings(vec3(0.0), directionAt(screenUv)), 1.0);
}
