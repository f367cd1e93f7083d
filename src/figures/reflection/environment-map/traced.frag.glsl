precision highp float;

uniform vec3 cameraPosition;
uniform bool isMirror;

in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

#include "surroundings.glsl"

void main() {
  vec3 direction = normalize(pointWorld - cameraPosition);
  if (isMirror) direction = reflect(direction, normalize(normalWorld));
  fragColor = vec4(surroundings(isMirror ? pointWorld : cameraPosition, direction), 1.0);
}
