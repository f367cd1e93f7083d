precision highp float;

uniform vec3 tint;

in float vertexIntensity;
in vec2 vertexCosines;
in vec3 vertexNormal;
in vec3 vertexPoint;
out vec4 fragColor;

#include "lighting.glsl"

void main() {
  // Flat and Gouraud shading finished the lighting at the vertices.
  float I = vertexIntensity;
  if (mode == DOT_PRODUCTS) I = intensity(vertexCosines);
  if (mode == PHONG) I = intensity(cosines(vertexPoint, normalize(vertexNormal)));
  fragColor = vec4(I * tint, 1.0);
}
